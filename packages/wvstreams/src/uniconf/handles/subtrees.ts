// What a handle does to its whole subtree.
import { fail, failType } from '@charstar/core/dialect';
import type { WvString } from '../../strings/string.js';
import { keyAt } from '../keys/key.js';
import { withoutTrailingSlash } from '../keys/path.js';
import { readText, toBytes } from '../latin1.js';
import type { UniConf } from './handle.js';
import { UniConfRecursiveIter } from './iterators.js';

/** Where `dump` writes: a Node stream, a `WvDynBuf`, or anything else with one of their methods. */
export type DumpTarget = { write(bytes: Uint8Array): unknown } | { put(bytes: Uint8Array, count: number): unknown };

/** Each key's path from the top, with its value. */
type Contents = [path: string, value: WvString][];
type Write = [handle: UniConf, value: WvString];

// Read whole before the first write, since the destination may lie inside it. A missing key is left out, because
// writing its NULL would delete what the destination has.
function contentsOf(top: UniConf): Contents {
  const contents: Contents = [['', top.getme()]];
  for (const handle of new UniConfRecursiveIter(top)) contents.push([handle.fullkey(top).path, handle.getme()]);
  return contents.filter(([, value]) => !value.isnull());
}

/** Finds every destination first, so that a key that would be too deep throws before anything is written. */
function placeUnder(top: UniConf, contents: Contents): Write[] {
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
  const contents = contentsOf(source);
  const writes = placeUnder(target, contents);
  if (writes.length === 0) return;
  target.remove();
  storeAll(writes);
  const lost = writes.find(isLost);
  if (lost) {
    // Clearing the destination has cleared a source that lies inside it.
    storeAll(placeUnder(source, contents).filter(isLost));
    fail('ERR_STATE', 'move', `the destination did not store '${lost[0].fullkey()}', so the source stays`);
  }
  source.remove();
  // The two may overlap, even through different roots.
  if (writes.some(isLost)) storeAll(writes);
}

function storeAll(writes: readonly Write[]): void {
  for (const [handle, value] of writes) handle.setme(value);
}

// A default generator expands a value that starts with a star, so that need only exist.
function isLost([handle, value]: Write): boolean {
  return readText('move', value)?.startsWith('*') ? !handle.exists() : handle.getme().ne(value);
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
