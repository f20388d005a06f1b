import type { ByteLike, Char } from '@charstar/core';
import { borrowBytes, cLength, findByte, findBytes, findInText, readChar } from '@charstar/core/dialect';
import { FIRST_WINDOW, WINDOW_GROWTH } from './windows.js';

/**
 * The byte index of the first `c` in `str`, or -1. Unlike `strchr`, it never finds NUL.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * string_index_of('name=wall', '='); // 4
 */
export function string_index_of(str: ByteLike, c: Char): number {
  const fn = 'string_index_of';
  const byte = readChar(fn, c);
  if (typeof str === 'string' && byte < 0x80) return findInText(str, String.fromCharCode(byte)) ?? -1;
  for (let from = 0, to = FIRST_WINDOW; ; from = to, to *= WINDOW_GROWTH) {
    const bytes = borrowBytes(fn, str, 0, to);
    const end = Math.min(to, bytes.length);
    const found = findByte(bytes, byte, from, end);
    if (findByte(bytes, 0, from, found < 0 ? end : found + 1) >= 0) return -1;
    if (found >= 0 || end < to) return found;
  }
}

/**
 * The byte index of the first `str_1` in `str_0`, or -1, in linear time. Unlike `strstr`, it never finds `''`.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * string_index_of_str('stone_wall', 'wall'); // 6
 * string_index_of_str('stone_wall', ''); // -1
 */
export function string_index_of_str(str_0: ByteLike, str_1: ByteLike): number {
  const fn = 'string_index_of_str';
  const answer = typeof str_0 === 'string' && typeof str_1 === 'string' && str_1 ? findInText(str_0, str_1) : undefined;
  if (answer !== undefined) return answer;
  const needle = borrowBytes(fn, str_1, 1);
  const length = cLength(needle);
  for (let from = 0, to = FIRST_WINDOW + length; ; from = to - length, to *= WINDOW_GROWTH) {
    const bytes = borrowBytes(fn, str_0, 0, to);
    if (length === 0) return -1;
    const windowEnd = Math.min(to, bytes.length);
    const terminator = findByte(bytes, 0, from, windowEnd);
    const end = terminator < 0 ? windowEnd : terminator;
    const found = findBytes(bytes, from, end, needle, length);
    if (found >= 0 || end < to) return found;
  }
}
