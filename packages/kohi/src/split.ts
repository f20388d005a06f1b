import type { ByteLike, Char } from '@charstar/core';
import {
  borrowBytes,
  checkLimit,
  cLength,
  failType,
  findByte,
  newCString,
  readBoolean,
  readChar,
  trimEnd,
  trimStart,
} from '@charstar/core/dialect';

// Each entry is an object on the engine's heap, and running out of that cannot be caught.
const MAX_DELIMITERS = 0x100000;

function checkArray(fn: string, array: Uint8Array[]): void {
  if (!Array.isArray(array) || !Object.isExtensible(array)) failType(fn, 'an array that may be changed', array);
}

/** Where each entry ends: at a delimiter, and the last one at the end of the string. */
function findEnds(fn: string, bytes: Uint8Array, delimiter: number): number[] {
  const length = cLength(bytes);
  const ends: number[] = [];
  for (let at = findByte(bytes, delimiter, 0, length); at >= 0; at = findByte(bytes, delimiter, at + 1, length)) {
    checkLimit(fn, 'a delimiter count', ends.push(at), MAX_DELIMITERS);
  }
  ends.push(length);
  return ends;
}

/**
 * Splits `str` at every `delimiter`, appends a terminated *copy* of each entry to `str_darray`, and returns how many
 * it appended. Entries are trimmed of ASCII whitespace, if asked, before they are judged empty.
 * The empty string is one empty entry.
 *
 * @throws `ERR_LIMIT` if `str` holds more than 2^20 delimiters, and `ERR_ARGUMENT` for NULL.
 * @example
 * const entries: Uint8Array[] = [];
 * string_split('wall, ,floor', ',', entries, true, false); // 2
 * entries.map(text); // ['wall', 'floor']
 */
export function string_split(
  str: ByteLike,
  delimiter: Char,
  str_darray: Uint8Array[],
  trim_entries: boolean,
  include_empty: boolean,
): number {
  const fn = 'string_split';
  const bytes = borrowBytes(fn, str, 0);
  checkArray(fn, str_darray);
  readBoolean(fn, trim_entries);
  readBoolean(fn, include_empty);
  const before = str_darray.length;
  let next = 0;
  for (const entryEnd of findEnds(fn, bytes, readChar(fn, delimiter))) {
    const start = trim_entries ? trimStart(bytes, next, entryEnd) : next;
    const end = trim_entries ? trimEnd(bytes, start, entryEnd) : entryEnd;
    if (include_empty || end > start) str_darray.push(newCString(fn, bytes, start, end));
    next = entryEnd + 1;
  }
  return str_darray.length - before;
}

/**
 * Empties an array that {@link string_split} has filled, so that it can be used again. NULL is ignored.
 *
 * @example
 * const entries = [cstr('wall')];
 * string_cleanup_split_array(entries);
 * entries.length; // 0
 */
export function string_cleanup_split_array(str_darray: Uint8Array[] | null): void {
  if (str_darray === null) return;
  checkArray('string_cleanup_split_array', str_darray);
  str_darray.length = 0;
}
