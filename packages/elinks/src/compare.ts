import type { ByteLike } from '@charstar/core';
import {
  borrowBytes,
  borrowBytesOrNull,
  byteAt,
  cLength,
  compareCStrings,
  compareCStringsNoCase,
  mismatch,
  mismatchNoCase,
  readSize,
  toUpper,
} from '@charstar/core/dialect';

/** Reads a length of `bytes`, where -1 stands for `strlen`. */
export function readLength(fn: string, length: number, bytes: Uint8Array): number {
  return length === -1 ? cLength(bytes) : readSize(fn, length);
}

/**
 * C's `strcmp`, where NULL equals NULL and comes before any string. Only the sign of the result has a meaning.
 *
 * @example
 * xstrcmp(null, ''); // -1
 */
export function xstrcmp(s1: ByteLike | null, s2: ByteLike | null): number {
  const a = borrowBytesOrNull('xstrcmp', s1, 0);
  const b = borrowBytesOrNull('xstrcmp', s2, 1);
  return a && b ? compareCStrings(a, b, Infinity) : Number(b === null) - Number(a === null);
}

function orderNoCase(fn: string, s1: ByteLike, s2: ByteLike, limit: number): number {
  return Math.sign(compareCStringsNoCase(borrowBytes(fn, s1, 0, limit), borrowBytes(fn, s2, 1, limit), limit));
}

/**
 * Compares two C strings as unsigned bytes in ASCII lower case, and returns -1, 0 or 1.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * c_strcasecmp('Host', 'HOST'); // 0
 */
export function c_strcasecmp(s1: ByteLike, s2: ByteLike): number {
  return orderNoCase('c_strcasecmp', s1, s2, Infinity);
}

/**
 * As {@link c_strcasecmp}, on at most `n` bytes.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * c_strncasecmp('HTTP/1.1', 'http/2', 5); // 0
 */
export function c_strncasecmp(s1: ByteLike, s2: ByteLike, n: number): number {
  return orderNoCase('c_strncasecmp', s1, s2, readSize('c_strncasecmp', n));
}

const signed = (byte: number): number => (byte << 24) >> 24;
const signedUpper = (byte: number): number => signed(toUpper(byte));
// glibc's table takes a negative char to its unsigned value, but 0xFF is EOF.
const libcUpper = (byte: number): number => (byte === 0xff ? -1 : toUpper(byte));

function compareCounted(
  fn: string,
  s1: ByteLike | null,
  n1: number,
  s2: ByteLike | null,
  n2: number,
  findMismatch: typeof mismatch,
  weigh: (byte: number) => number,
): number {
  const a = borrowBytesOrNull(fn, s1, 0);
  const b = borrowBytesOrNull(fn, s2, 1);
  if (a === null || b === null) return 1;
  const length = readLength(fn, n1, a);
  const surplus = length - readLength(fn, n2, b);
  if (surplus !== 0) return surplus;
  const index = findMismatch(a, b, length);
  if (index === length || byteAt(a, index) === 0 || byteAt(b, index) === 0) return 0;
  return weigh(byteAt(a, index)) - weigh(byteAt(b, index));
}

/**
 * Tests `n1` bytes of `s1` and `n2` bytes of `s2` for equality; -1 stands for `strlen`. Unequal lengths give
 * `n1 - n2`, and equal ones the first difference of signed bytes, so this is no alphabetical order.
 * Quirks: NULL gives 1, even against NULL; and the result is 0 as soon as either string ends.
 *
 * @example
 * strlcmp('href=x', 4, 'href', -1); // 0
 * strlcmp('z', -1, 'abc', -1); // -2
 */
export function strlcmp(s1: ByteLike | null, n1: number, s2: ByteLike | null, n2: number): number {
  return compareCounted('strlcmp', s1, n1, s2, n2, mismatch, signed);
}

/**
 * As {@link strlcmp}, on bytes in ASCII upper case. Quirk: bytes from 0x80 count as unsigned, but 0xFF as -1.
 *
 * @example
 * strlcasecmp('HREF=x', 4, 'href', -1); // 0
 */
export function strlcasecmp(s1: ByteLike | null, n1: number, s2: ByteLike | null, n2: number): number {
  return compareCounted('strlcasecmp', s1, n1, s2, n2, mismatchNoCase, libcUpper);
}

/**
 * As {@link strlcmp}, on signed bytes in ASCII upper case.
 *
 * @example
 * c_strlcasecmp('a', 1, 'C', 1); // -2
 */
export function c_strlcasecmp(s1: ByteLike | null, n1: number, s2: ByteLike | null, n2: number): number {
  return compareCounted('c_strlcasecmp', s1, n1, s2, n2, mismatchNoCase, signedUpper);
}
