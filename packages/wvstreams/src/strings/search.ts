import type { ByteLike, Char, Int64 } from '@charstar/core';
import {
  borrowBytes,
  borrowBytesOrNull,
  cLength,
  commonPrefix,
  compareCStrings,
  compareCStringsNoCase,
  failType,
  findByte,
  findInCString,
  readBoolean,
  readBytesOrNull,
  readChar,
  wrapInteger,
} from '@charstar/core/dialect';
import { borrowParameter, borrowRequired, type WvStringParm } from './parameter.js';
import { copyString, WvString } from './string.js';

/**
 * How many bytes of `s` are `c`. The terminator is not counted.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * strcount('a/b/c', '/'); // 2
 */
export function strcount(s: WvStringParm, c: Char): number {
  const byte = readChar('strcount', c);
  const bytes = borrowRequired('strcount', s, 0);
  const end = cLength(bytes);
  let count = 0;
  for (let at = findByte(bytes, byte, 0, end); at >= 0; at = findByte(bytes, byte, at + 1, end)) count++;
  return count;
}

/**
 * The index of the first entry of `table` that equals `str`, or -1. ASCII case is ignored unless `case_sensitive`.
 * The table ends at its first NULL, or with the array.
 *
 * @throws `ERR_ARGUMENT` if `str` is NULL and the table is not empty.
 * @example
 * lookup('YES', ['no', 'yes', null]); // 1
 */
export function lookup(str: ByteLike | null, table: readonly (ByteLike | null)[], case_sensitive = false): number {
  const compare = readBoolean('lookup', case_sensitive) ? compareCStrings : compareCStringsNoCase;
  if (!Array.isArray(table)) failType('lookup', 'an array of strings', table);
  let wanted: Uint8Array | undefined;
  for (let index = 0; index < table.length; index++) {
    const entry = borrowBytesOrNull('lookup', table[index] as ByteLike | null, 1);
    if (entry === null) break;
    wanted ??= borrowBytes('lookup', str as ByteLike, 0);
    if (compare(wanted, entry, Infinity) === 0) return index;
  }
  return -1;
}

/**
 * `haystack` after `needle` if it starts with that, and otherwise all of it: a *view* of bytes or of a string object,
 * a *copy* of a JavaScript string. Nothing is written. A NULL haystack gives NULL, and a NULL needle removes nothing.
 *
 * @example
 * text(snip_string(cstr('lib/core'), 'lib/')); // 'core'
 */
export function snip_string(haystack: Uint8Array | string, needle: ByteLike | null): Uint8Array;
export function snip_string(haystack: ByteLike | null, needle: ByteLike | null): Uint8Array | null;
export function snip_string(haystack: ByteLike | null, needle: ByteLike | null): Uint8Array | null {
  const bytes = readBytesOrNull('snip_string', haystack);
  const head = borrowBytesOrNull('snip_string', needle, 0);
  if (bytes === null || head === null) return bytes;
  const length = cLength(head);
  return length <= bytes.length && commonPrefix(bytes, 0, head, 0, length) === length ? bytes.subarray(length) : bytes;
}

function sideOf(fn: string, line: WvStringParm, a: WvStringParm, isAfter: boolean): WvString {
  const needle = borrowParameter(fn, a, 1);
  const bytes = borrowParameter(fn, line, 0);
  if (!needle?.[0] || !bytes?.[0]) return new WvString();
  const length = cLength(needle);
  const at = findInCString(bytes, Infinity, needle, length);
  if (isAfter) return copyString(fn, bytes, at < 0 ? bytes.length : at + length, bytes.length);
  return copyString(fn, bytes, 0, at < 0 ? bytes.length : at);
}

/**
 * What follows the first `a` in `line`; empty if there is none. Quirk: if either is NULL or empty, it gives NULL.
 *
 * @example
 * afterstr('key=a=b', '=').toString(); // 'a=b'
 */
export function afterstr(line: WvStringParm, a: WvStringParm): WvString {
  return sideOf('afterstr', line, a, true);
}

/**
 * What precedes the first `a` in `line`; all of it if there is none. Quirk: if either is NULL or empty, it gives NULL.
 *
 * @example
 * beforestr('key=a=b', '=').toString(); // 'key'
 */
export function beforestr(line: WvStringParm, a: WvStringParm): WvString {
  return sideOf('beforestr', line, a, false);
}

/**
 * Up to `len` bytes of `line` from byte `pos` on; empty past its end. NULL gives NULL. Both numbers are unsigned and
 * wrap to 32 bits, so a `len` of -1 takes the rest.
 *
 * @example
 * substr('charstar', 4, 99).toString(); // 'star'
 */
export function substr(line: WvStringParm, pos: Int64, len: Int64): WvString {
  const start = wrapInteger('substr', pos, 32, false) as number;
  const count = wrapInteger('substr', len, 32, false) as number;
  const bytes = borrowParameter('substr', line, 0);
  if (bytes === null) return new WvString();
  const end = cLength(bytes, start + count);
  return copyString('substr', bytes, Math.min(start, end), end);
}
