// What a handle does to its whole subtree.
import { fail, failType } from '@charstar/core/dialect';
import type { WvString } from '../../strings/string.js';
import { keyAt } from '../keys/key.js';
import { pathUnder, withoutTrailingSlash } from '../keys/path.js';
import { readText, toBytes } from '../latin1.js';
import type { UniConf } from './handle.js';
import { UniConfRecursiveIter } from './iterators.js';

/** Where `dump` writes: a Node stream, a `WvDynBuf`, or anything else with one of their methods. */
export type DumpTarget = { write(bytes: Uint8Array): unknown } | { put(bytes: Uint8Array, count: number): unknown };

/** Each key's path from the top, with its value. */
type Contents = [path: string, value: WvString][];

// Read whole before the first write, since the destination may lie inside it. A missing key is left out, because
// writing its NULL would delete what the destination has.
function contentsOf(top: UniConf): Contents {
  const contents: Contents = [['', top.getme()]];
  for (const handle of new UniConfRecursiveIter(top)) contents.push([handle.fullkey(top).path, handle.getme()]);
  return contents.filter(([, value]) => !value.isnull());
}

/** Finds every destination first, so that a key that would be too deep throws before anything is written. */
function placeUnder(top: UniConf, contents: Contents): [UniConf, WvString][] {
  return contents.map(([path, value]) => [path === '' ? top : top.at(keyAt(path)), value]);
}

export function copySubtree(source: UniConf, target: UniConf, force: boolean): void {
  for (const [handle, value] of placeUnder(target, contentsOf(source))) {
    if (force || handle === target || handle.getme().isnull()) handle.setme(value);
  }
}

export function moveSubtree(from: UniConf, to: UniConf): void {
  const [source, target] = [from, to].map((handle) =>
    handle.root().at(keyAt(withoutTrailingSlash(handle.fullkey().path))),
  ) as [UniConf, UniConf];
  const writes = placeUnder(target, contentsOf(source));
  if (writes.length === 0) return;
  const [a, b] = [source.fullkey().path, target.fullkey().path];
  const overlaps = source.rootobj() === target.rootobj() && (pathUnder(a, b) !== null || pathUnder(b, a) !== null);
  if (overlaps) source.remove();
  target.remove();
  for (const [handle, value] of writes) handle.setme(value);
  const lost = writes.find(([handle, value]) => !isStored(handle, value));
  if (lost) fail('ERR_STATE', 'move', `the destination did not store '${lost[0].fullkey()}', so the source stays`);
  if (!overlaps) source.remove();
}

// A default generator expands a value that starts with a star, so that need not read back.
function isStored(handle: UniConf, value: WvString): boolean {
  return handle.getme().eq(value) || readText('move', value)?.startsWith('*') === true;
}

export function dumpSubtree(top: UniConf, target: DumpTarget, everything: boolean): void {
  const { write, put } = Object(target) as Record<string, unknown>;
  if (typeof write !== 'function' && typeof put !== 'function') failType('dump', 'a stream or a buffer', target);
  const lines: string[] = [];
  for (const handle of new UniConfRecursiveIter(top)) {
    const value = readText('dump', handle.getme());
    if (everything || value) lines.push(`${handle.fullkey().path} = ${value ?? '(nil)'}\n`);
  }
  const bytes = toBytes(lines.join(''));
  if ('write' in target && typeof write === 'function') target.write(bytes);
  else if ('put' in target) target.put(bytes, bytes.length);
}
