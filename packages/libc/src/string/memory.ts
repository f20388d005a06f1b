import type { ByteLike, Char, Int64 } from '@charstar/core';
import {
  borrowBytes,
  checkBounds,
  findByte,
  findBytes,
  findLastByte,
  moveBytes,
  orderBytes,
  pointerInto,
  readDestination,
  readSize,
} from '@charstar/core/dialect';
import { borrowBlock, readByte } from './arguments.js';

/**
 * Copies `n` bytes, NULs too, from `src` to `dest`, and returns `dest`. The two may overlap.
 *
 * @throws `ERR_BOUNDS` if either is shorter than `n`. A JavaScript string has no terminator to copy.
 * @example
 * text(memcpy(cstr('......'), 'abc', 2)); // 'ab....'
 */
export function memcpy(dest: Uint8Array, src: ByteLike, n: Int64): Uint8Array {
  copyBlock('memcpy', dest, src, n);
  return dest;
}

/**
 * The same as {@link memcpy}.
 *
 * @throws `ERR_BOUNDS` if `dest` or `src` is shorter than `n`.
 * @example
 * const word = cstr('abcd');
 * memmove(word.subarray(1), word, 3);
 * text(word); // 'aabc'
 */
export function memmove(dest: Uint8Array, src: ByteLike, n: Int64): Uint8Array {
  copyBlock('memmove', dest, src, n);
  return dest;
}

/**
 * As {@link memcpy}, but returns a *view* of `dest` after the bytes written.
 *
 * @throws `ERR_BOUNDS` if `dest` or `src` is shorter than `n`.
 * @example
 * text(mempcpy(cstr('.....'), 'abc', 3)); // '..'
 */
export function mempcpy(dest: Uint8Array, src: ByteLike, n: Int64): Uint8Array {
  const size = copyBlock('mempcpy', dest, src, n);
  return dest.subarray(size);
}

/**
 * Copies `src` to `dest` up to and including its first `c`, but at most `n` bytes. Returns a *view* of `dest` after
 * that `c`, or `null` if there was none.
 *
 * @throws `ERR_BOUNDS` if the copy would pass the end of either.
 * @example
 * const field = cstr('', 8);
 * memccpy(field, 'ab:cd', ':', 5);
 * text(field); // 'ab:'
 */
export function memccpy(dest: Uint8Array, src: ByteLike, c: Char, n: Int64): Uint8Array | null {
  const byte = readByte('memccpy', c);
  const limit = readSize('memccpy', n);
  const bytes = borrowBytes('memccpy', src, 0, limit);
  const index = findWithin('memccpy', bytes, byte, limit);
  const size = index < 0 ? limit : index + 1;
  checkBounds('memccpy', size, readDestination('memccpy', dest).length);
  moveBytes(dest, 0, bytes, 0, size);
  return index < 0 ? null : dest.subarray(size);
}

/**
 * Sets the first `n` bytes of `s` to `c`, and returns `s`.
 *
 * @throws `ERR_BOUNDS` if `s` is shorter than `n`.
 * @example
 * text(memset(cstr('secret'), '*', 4)); // '****et'
 */
export function memset(s: Uint8Array, c: Char, n: Int64): Uint8Array {
  const byte = readByte('memset', c);
  const size = readSize('memset', n);
  checkBounds('memset', size, readDestination('memset', s).length);
  return s.fill(byte, 0, size);
}

/**
 * Compares `n` unsigned bytes, NULs too. Only the result's sign is promised, as for `strcmp`.
 *
 * @throws `ERR_BOUNDS` if either is shorter than `n`.
 * @example
 * memcmp('a\0b', 'a\0c', 3) < 0; // true
 */
export function memcmp(s1: ByteLike, s2: ByteLike, n: Int64): number {
  const size = readSize('memcmp', n);
  const a = borrowBlock('memcmp', s1, 0, size);
  const b = borrowBlock('memcmp', s2, 1, size);
  return orderBytes(a, b, 0, size);
}

/**
 * A *view* of `s` from the first `c` in its first `n` bytes, or `null`.
 *
 * @throws `ERR_BOUNDS` if the search passes the end of `s`. As in C, it stops at a match.
 * @example
 * text(memchr('a\0b=c', '=', 5)); // '=c'
 */
export function memchr(s: ByteLike, c: Char, n: Int64): Uint8Array | null {
  const byte = readByte('memchr', c);
  const size = readSize('memchr', n);
  const bytes = borrowBytes('memchr', s, 0);
  const index = findWithin('memchr', bytes, byte, size);
  return index < 0 ? null : pointerInto(s, bytes, index);
}

/**
 * A *view* of `s` from the last `c` in its first `n` bytes, or `null`.
 *
 * @throws `ERR_BOUNDS` if `s` is shorter than `n`.
 * @example
 * text(memrchr('a/b/c/d', '/', 5)); // '/c/d'
 */
export function memrchr(s: ByteLike, c: Char, n: Int64): Uint8Array | null {
  const byte = readByte('memrchr', c);
  const size = readSize('memrchr', n);
  const bytes = borrowBytes('memrchr', s, 0);
  checkBounds('memrchr', size, bytes.length);
  const index = findLastByte(bytes, byte, 0, size);
  return index < 0 ? null : pointerInto(s, bytes, index);
}

/**
 * As `strstr`, on blocks of the given lengths, whose NULs are data: a *view* of `haystack`, or `null`.
 *
 * @throws `ERR_BOUNDS` if either is shorter than its length.
 * @example
 * text(memmem('a\0bcd', 5, 'bc', 2)); // 'bcd'
 */
export function memmem(haystack: ByteLike, haystacklen: Int64, needle: ByteLike, needlelen: Int64): Uint8Array | null {
  const size = readSize('memmem', haystacklen);
  const length = readSize('memmem', needlelen);
  const bytes = borrowBytes('memmem', haystack, 0);
  const wanted = borrowBlock('memmem', needle, 1, length);
  checkBounds('memmem', size, bytes.length);
  const index = findBytes(bytes, 0, size, wanted, length);
  return index < 0 ? null : pointerInto(haystack, bytes, index);
}

function copyBlock(fn: string, dest: Uint8Array, src: ByteLike, n: Int64): number {
  const size = readSize(fn, n);
  const bytes = borrowBlock(fn, src, 0, size);
  checkBounds(fn, size, readDestination(fn, dest).length);
  moveBytes(dest, 0, bytes, 0, size);
  return size;
}

/** The first `byte` in the first `size` bytes, or -1. `size` may be past the end if a match comes before that. */
function findWithin(fn: string, bytes: Uint8Array, byte: number, size: number): number {
  const index = findByte(bytes, byte, 0, Math.min(size, bytes.length));
  if (index < 0) checkBounds(fn, size, bytes.length);
  return index;
}
