// Shares ini files with the real `uni` tool, in both directions. Each check returns a mismatch, or nothing.

import { isUtf8 } from 'node:buffer';
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { BYTES } from '@charstar/core';
import { UniIniGen, wvtcl_escape } from '@charstar/wvstreams';
import { awkwardText } from './texts.mjs';

const bytesOf = (text) => Buffer.from(text, 'latin1');
const textOf = (string) => Buffer.from(string[BYTES]() ?? '(null)').toString('latin1');

function uni(file, ...args) {
  // Without UNICONF the tool would use the machine's own configuration.
  const env = { PATH: process.env.PATH, UNICONF: `ini:${file}` };
  return execFileSync('uni', args, { env, encoding: 'latin1', stdio: ['ignore', 'pipe', 'ignore'] });
}

/** What `uni hdump /` should print for `entries`, with its lines sorted, since its order is that of a hash table. */
function dumpOf(entries) {
  const quote = (text) => textOf(wvtcl_escape(bytesOf(text), '\r\n[]='));
  return sortLines(entries.map(([key, value]) => `${quote(key)} = ${quote(value)}\n`).join(''));
}

const sortLines = (text) => text.split('\n').sort().join('\n');

function entriesIn(file) {
  const gen = new UniIniGen(file);
  gen.refresh();
  return [...gen.recursiveiterator('')].map((entry) => entry.map(textOf));
}

/** Keys, ancestors included, with their values. Each name is numbered, so that none repeats in another case. */
function randomTree(random, size, makeText) {
  const entries = [];
  for (let i = 0; i < size; i++) {
    const parent = i > 0 && random.chance(0.7) ? `${random.pick(entries)[0]}/` : '';
    const name = `${makeText(3)}${i}${makeText(3)}`.replaceAll('/', '');
    entries.push([parent + name, random.chance(0.2) ? '' : makeText(7)]);
  }
  return entries;
}

function difference(label, file, real, ours) {
  if (real === ours) return undefined;
  const [content, theirs, mine] = [readFileSync(file, 'latin1'), real, ours].map((text) => JSON.stringify(text));
  return `${label}\n  file: ${content}\n  real: ${theirs}\n  ours: ${mine}`;
}

/** We write a tree of awkward keys and values, and both readers must find exactly that tree. */
export function uniReadsOurFile(random, file) {
  const entries = randomTree(random, random.int(1, 60), (max) => awkwardText(random, max));
  const gen = new UniIniGen(file);
  for (const [key, value] of entries) gen.set(bytesOf(key), bytesOf(value));
  gen.commit();
  // Node can only pass UTF-8 to a program.
  const [key, value] = entries.findLast(([path]) => isUtf8(bytesOf(path))) ?? ['', ''];
  return (
    difference('uni hdump', file, sortLines(uni(file, 'hdump', '/')), dumpOf(entries)) ??
    difference('uni get', file, uni(file, 'get', bytesOf(key).toString()), value) ??
    difference('our own reading', file, dumpOf(entries), dumpOf(entriesIn(file)))
  );
}

/** `uni set` writes a tree, from text that its writer keeps, and we must find exactly that tree. */
export function weReadUnisFile(random, file) {
  const makeText = (max) => random.several(1, max, () => random.pick('ab  =#;\n\r\t\u00e9')).join('');
  const asBytes = (text) => Buffer.from(text).toString('latin1');
  // It loses empty values, and the spaces around a section's name.
  const tame = ([key, value]) => [key.replace(/^[^/]*/, 'k$&k'), value || 'v'];
  const entries = randomTree(random, random.int(1, 6), makeText).map(tame);
  rmSync(file, { force: true });
  for (const [key, value] of entries) uni(file, 'set', key, value);
  return difference('uni set', file, dumpOf(entries.map((entry) => entry.map(asBytes))), dumpOf(entriesIn(file)));
}
