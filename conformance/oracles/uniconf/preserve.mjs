// The preserving editor against the real reader: after our edit of an awkward file, the library must find what it
// gets by making the same changes to the old file's tree in memory.
import { readFileSync, writeFileSync } from 'node:fs';
import { BYTES } from '@charstar/core';
import { UniIniGen } from '@charstar/wvstreams';
import { awkwardText, iniText, smallKey } from './texts.mjs';

const bytesOf = (text) => (text === null ? null : Buffer.from(text, 'latin1'));
const textOf = (string) => Buffer.from(string[BYTES]() ?? '(null)').toString('latin1');
const fold = (key) => key.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

/** The values that are not empty, and those of `keys`. An ancestor that has lost its children may go with them. */
function valuesOf(gen, keys) {
  const all = [...gen.recursiveiterator('')].map((entry) => entry.map(textOf)).filter(([, value]) => value !== '');
  const asked = ['', ...keys].map((key) => [key, textOf(gen.get(bytesOf(key)))]);
  return JSON.stringify([...all, ...asked].map(([key, value]) => [fold(key), value]).sort());
}

/** Returns a mismatch, or nothing. */
export function libraryReadsOurEdit(library, random, file) {
  const ours = new UniIniGen(file, { preserve: true });
  let before;
  // A double quote alone crashes the library.
  while (before === undefined || !isReadable(ours)) {
    before = iniText(random);
    writeFileSync(file, before, 'latin1');
  }
  const expected = new library.UniIniGen(file);
  expected.refresh();
  const known = [...ours.recursiveiterator('')].map(([key]) => textOf(key));
  const anyKey = () => random.pick([smallKey(random), `${smallKey(random)}/${awkwardText(random, 3)}k`, ...known]);
  const changes = random.several(1, 5, () => [anyKey(), random.chance(0.25) ? null : awkwardText(random)]);
  for (const gen of [ours, expected]) for (const change of changes) gen.set(...change.map(bytesOf));
  const describe = (problem) => `preserve: ${JSON.stringify(before)} with ${JSON.stringify(changes)}\n  ${problem}`;
  try {
    ours.commit();
  } catch (error) {
    return describe(error);
  }
  const reader = new library.UniIniGen(file);
  reader.refresh();
  const [lastKey] = changes.at(-1);
  const [wanted, theirs, mine] = [expected, reader, ours].map((gen) => valuesOf(gen, [lastKey]));
  if (theirs === wanted && mine === wanted) return undefined;
  const after = JSON.stringify(readFileSync(file, 'latin1'));
  return describe(`file: ${after}\n  wanted: ${wanted}\n  real: ${theirs}\n  ours: ${mine}`);
}

function isReadable(gen) {
  try {
    return gen.refresh();
  } catch (error) {
    if (error.code !== 'ERR_BOUNDS') throw error;
    return false;
  }
}
