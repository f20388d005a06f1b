import type { ByteLike, Int64 } from '@charstar/core';
import {
  borrowBytes,
  byteAt,
  equalTexts,
  findByte,
  readSize,
  sameBytes,
  sameBytesNoCase,
} from '@charstar/core/dialect';
import { FIRST_WINDOW, WINDOW_GROWTH } from './windows.js';

function equal(fn: string, str0: ByteLike, str1: ByteLike, limit: number, same: typeof sameBytes): boolean {
  for (let from = 0, to = FIRST_WINDOW; ; from = to, to *= WINDOW_GROWTH) {
    const end = Math.min(to, limit);
    const a = borrowBytes(fn, str0, 0, end);
    const b = borrowBytes(fn, str1, 1, end);
    const shared = Math.min(a.length, b.length, end);
    const terminator = findByte(a, 0, from, shared);
    if (terminator >= 0) return same(a, from, b, from, terminator + 1 - from);
    if (!same(a, from, b, from, shared - from)) return false;
    if (shared === limit) return true;
    if (shared < end) return byteAt(a, shared) === byteAt(b, shared);
  }
}

/**
 * Whether two strings have the same bytes.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * strings_equal('wall', 'Wall'); // false
 */
export function strings_equal(str0: ByteLike, str1: ByteLike): boolean {
  if (typeof str0 === 'string' && typeof str1 === 'string') return equalTexts(str0, str1);
  return equal('strings_equal', str0, str1, Infinity, sameBytes);
}

/**
 * Whether two strings are the same but for the case of ASCII letters.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * strings_equali('wall', 'WALL'); // true
 * strings_equali('é', 'É'); // false
 */
export function strings_equali(str0: ByteLike, str1: ByteLike): boolean {
  return equal('strings_equali', str0, str1, Infinity, sameBytesNoCase);
}

/**
 * As {@link strings_equal}, on at most the first `length` bytes.
 *
 * @throws `ERR_ARGUMENT` for NULL or a negative length.
 * @example
 * strings_nequal('wall', 'walk', 3); // true
 */
export function strings_nequal(str0: ByteLike, str1: ByteLike, length: Int64): boolean {
  return equal('strings_nequal', str0, str1, readSize('strings_nequal', length), sameBytes);
}

/**
 * As {@link strings_equali}, on at most the first `length` bytes.
 *
 * @throws `ERR_ARGUMENT` for NULL or a negative length.
 * @example
 * strings_nequali('wall', 'WALK', 3); // true
 */
export function strings_nequali(str0: ByteLike, str1: ByteLike, length: Int64): boolean {
  return equal('strings_nequali', str0, str1, readSize('strings_nequali', length), sameBytesNoCase);
}
