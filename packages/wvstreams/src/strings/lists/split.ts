import type { ByteLike, Int64 } from '@charstar/core';
import { borrowBytes, cLength, decodeLatin1, fail, failType, wrapInteger } from '@charstar/core/dialect';
import { type ByteSet, byteSetOf } from '../byte-set.js';
import { borrowParameter, borrowRequired, type WvStringParm } from '../parameter.js';
import { copyString, type WvString } from '../string.js';

/** What the splitting functions add to: a `WvStringList`, or any object with this method. */
export interface StringCollection {
  add(data: WvString, autofree: boolean): void;
}

/**
 * Visits the pieces of the C string `bytes`. Unless `isStrict`, a run of delimiters counts as one. Piece number
 * `limit` takes the rest.
 */
export function forEachPiece(
  bytes: Uint8Array,
  delimiters: ByteSet,
  limit: number,
  isStrict: boolean,
  visit: (start: number, end: number) => void,
): void {
  const length = cLength(bytes);
  for (let start = 0, count = 1; ; count++) {
    let end = count === limit ? length : start;
    while (end < length && !delimiters.has(bytes[end] as number)) end++;
    visit(start, end);
    if (end === length) return;
    start = end + 1;
    while (!isStrict && start < length && delimiters.has(bytes[start] as number)) start++;
  }
}

/** The pieces of `s` between bytes of `splitchars`. NULL has none. */
export function splitAtBytes(
  fn: string,
  s: WvStringParm,
  splitchars: ByteLike,
  limit: Int64,
  isStrict: boolean,
): WvString[] {
  const most = wrapInteger(fn, limit, 32, true) as number;
  const delimiters = byteSetOf(borrowBytes(fn, splitchars, 0));
  const bytes = borrowParameter(fn, s, 0);
  const pieces: WvString[] = [];
  if (bytes)
    forEachPiece(bytes, delimiters, most, isStrict, (start, end) => pieces.push(copyString(fn, bytes, start, end)));
  return pieces;
}

function splitAtMatches(fn: string, s: WvStringParm, regex: RegExp, limit: Int64): WvString[] {
  if (/[^\0-\x7f]/.test(regex.source))
    fail('ERR_ARGUMENT', fn, 'a pattern matches bytes: write those above 127 as \\xHH');
  // Without `g` and `y`, a pattern keeps no position of its own.
  const pattern = new RegExp(regex.source, regex.flags.replace(/[gy]/g, ''));
  const most = (wrapInteger(fn, limit, 32, true) as number) || Infinity;
  const bytes = borrowRequired(fn, s, 0);
  const text = decodeLatin1(fn, bytes, 0, cLength(bytes));
  const pieces: WvString[] = [];
  for (let start = 0; pieces.length < most; ) {
    const match = pattern.exec(text.slice(start));
    const consumed = match ? match.index + match[0].length : 0;
    pieces.push(copyString(fn, bytes, start, match && consumed > 0 ? start + match.index : text.length));
    if (consumed === 0) break;
    start += consumed;
  }
  return pieces;
}

/** The pieces of `s` between runs of bytes, or between the matches of a pattern. */
export function splitAt(fn: string, s: WvStringParm, splitchars: ByteLike | RegExp, limit: Int64): WvString[] {
  return splitchars instanceof RegExp
    ? splitAtMatches(fn, s, splitchars, limit)
    : splitAtBytes(fn, s, splitchars, limit, false);
}

/** Adds each of `items` to `coll`, which then owns it. */
export function addAll(fn: string, coll: StringCollection, items: readonly WvString[]): void {
  if (typeof coll?.add !== 'function') failType(fn, 'a WvStringList, or an object with add(data, autofree)', coll);
  for (const item of items) coll.add(item, true);
}

/**
 * Adds to `coll` the pieces of `s` between runs of the bytes of `splitchars`. A run at either end gives an empty piece.
 * Piece number `limit` takes the rest of the text. An empty string is one piece, and NULL is none.
 *
 * A `RegExp` stands in for the original's `WvRegex`. It sees one character for each byte, and is tried afresh on what
 * follows each match, so `^` matches there. An empty match at that place ends the splitting. Quirk: with a pattern,
 * the text after `limit` pieces is dropped.
 *
 * @throws `ERR_ARGUMENT` for a pattern that is not ASCII, or a pattern with a NULL `s`.
 * @example
 * const words = new WvStringList();
 * strcoll_split(words, 'set  name Ada L.', ' ', 3);
 * words.toJSON(); // ['set', 'name', 'Ada L.']
 */
export function strcoll_split(
  coll: StringCollection,
  s: WvStringParm,
  splitchars: ByteLike | RegExp = ' \t',
  limit: Int64 = 0,
): void {
  addAll('strcoll_split', coll, splitAt('strcoll_split', s, splitchars, limit));
}

/**
 * As `strcoll_split` with bytes, but every delimiter ends a field, so two in a row have an empty one between them.
 *
 * @example
 * const fields = new WvStringList();
 * strcoll_splitstrict(fields, 'root::0', ':');
 * fields.toJSON(); // ['root', '', '0']
 */
export function strcoll_splitstrict(
  coll: StringCollection,
  s: WvStringParm,
  splitchars: ByteLike = ' \t',
  limit: Int64 = 0,
): void {
  addAll('strcoll_splitstrict', coll, splitAtBytes('strcoll_splitstrict', s, splitchars, limit, true));
}
