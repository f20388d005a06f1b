import type { ByteLike, Int64 } from '@charstar/core';
import {
  borrowBytes,
  byteAt,
  compareCStrings,
  compareCStringsNoCase,
  isDigit,
  mismatch,
  readSize,
} from '@charstar/core/dialect';

const ZERO = 0x30;
const HIGH_UNIT = /[\ud800-\uffff]/;

/**
 * Compares two strings as unsigned bytes. The result is below 0 if `s1` comes first, 0 if they are equal, and above 0
 * if `s2` comes first. Only its sign is promised.
 *
 * @example
 * strcmp('Zebra', 'apple') < 0; // true
 */
export function strcmp(s1: ByteLike, s2: ByteLike): number {
  if (typeof s1 === 'string' && typeof s2 === 'string') {
    if (s1 === s2) return 0;
    const isBefore = s1 < s2;
    if (ordersAsBytes(isBefore ? s2 : s1)) return isBefore ? -1 : 1;
  }
  return compareCStrings(borrowBytes('strcmp', s1, 0), borrowBytes('strcmp', s2, 1), Infinity);
}

/**
 * As {@link strcmp}, on at most `n` bytes.
 *
 * @example
 * strncmp('--help', '--', 2); // 0
 */
export function strncmp(s1: ByteLike, s2: ByteLike, n: Int64): number {
  const limit = readSize('strncmp', n);
  return compareCStrings(borrowBytes('strncmp', s1, 0, limit), borrowBytes('strncmp', s2, 1, limit), limit);
}

/**
 * As {@link strcmp}, with ASCII letters in lower case.
 *
 * @example
 * strcasecmp('Host', 'HOST'); // 0
 */
export function strcasecmp(s1: ByteLike, s2: ByteLike): number {
  return compareCStringsNoCase(borrowBytes('strcasecmp', s1, 0), borrowBytes('strcasecmp', s2, 1), Infinity);
}

/**
 * As {@link strcasecmp}, on at most `n` bytes.
 *
 * @example
 * strncasecmp('HTTP/1.1', 'http', 4); // 0
 */
export function strncasecmp(s1: ByteLike, s2: ByteLike, n: Int64): number {
  const fn = 'strncasecmp';
  const limit = readSize(fn, n);
  return compareCStringsNoCase(borrowBytes(fn, s1, 0, limit), borrowBytes(fn, s2, 1, limit), limit);
}

/**
 * As {@link strcmp}, but runs of digits compare as numbers. Quirk: a run with a leading zero counts as a fraction, so
 * the order is `000`, `00`, `01`, `010`, `09`, `0`, `1`, `9`, `10`.
 *
 * @example
 * ['jan10', 'jan2', 'jan1'].sort(strverscmp); // ['jan1', 'jan2', 'jan10']
 */
export function strverscmp(s1: ByteLike, s2: ByteLike): number {
  const a = borrowBytes('strverscmp', s1, 0);
  const b = borrowBytes('strverscmp', s2, 1);
  const at = mismatch(a, b, Infinity);
  const difference = byteAt(a, at) - byteAt(b, at);
  let start = at;
  while (start > 0 && isDigit(a[start - 1])) start--;
  if (startsInteger(a, start) && startsInteger(b, start)) return digitsEnd(a, at) - digitsEnd(b, at) || difference;
  let zerosEnd = start;
  while (zerosEnd < at && a[zerosEnd] === ZERO) zerosEnd++;
  if (start === at || zerosEnd < at) return difference;
  // After nothing but zeros, the run that goes on is the smaller.
  return Number(isDigit(byteAt(b, at))) - Number(isDigit(byteAt(a, at))) || difference;
}

/** UTF-16 and UTF-8 agree on an order, unless the later string has a NUL, a surrogate or a unit above those. */
function ordersAsBytes(later: string): boolean {
  return !later.includes('\0') && !HIGH_UNIT.test(later);
}

function startsInteger(bytes: Uint8Array, index: number): boolean {
  const byte = byteAt(bytes, index);
  return isDigit(byte) && byte !== ZERO;
}

function digitsEnd(bytes: Uint8Array, start: number): number {
  let index = start;
  while (isDigit(byteAt(bytes, index))) index++;
  return index;
}
