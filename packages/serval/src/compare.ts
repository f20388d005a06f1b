import type { ByteLike } from '@charstar/core';
import { borrowBytes, cLength, equalTexts, readInteger, sameBytes, sameBytesNoCase } from '@charstar/core/dialect';
import { borrowSpan, contains, type Described } from './descriptor.js';

/** Compares `n` bytes at `pos` with the start of `cstr`; without `n`, the whole rest with the whole of `cstr`. */
function matches(
  fn: string,
  same: typeof sameBytes,
  str: Described,
  pos: number,
  cstr: ByteLike,
  n: number | null,
): boolean {
  const descriptor = borrowSpan(fn, str);
  const count = n ?? descriptor.length - pos;
  // One byte more shows whether the C string goes on.
  const other = borrowBytes(fn, cstr, 0, Math.max(count + 1, 0));
  // The search for an earlier terminator comes last, as only a match needs it.
  return (
    contains(descriptor, pos, count) &&
    other.length >= count &&
    (n !== null || !other[count]) &&
    same(descriptor.memory, descriptor.start + pos, other, 0, count) &&
    cLength(other, count) === count
  );
}

/**
 * Whether the described bytes equal all of `cstr`. A descriptor that holds a NUL equals no C string.
 *
 * @throws `ERR_STATE` if `str` is not valid.
 * @example
 * const verb = new StringDescr_T();
 * StringDescr_set(verb, 'GET /led', 3);
 * StringDescr_compare(verb, 'GET'); // true
 * StringDescr_compare(verb, 'GE'); // false
 */
export function StringDescr_compare(str: Described, cstr: ByteLike): boolean {
  if (typeof str === 'string' && typeof cstr === 'string') return equalTexts(str, cstr);
  return matches('StringDescr_compare', sameBytes, str, 0, cstr, null);
}

/**
 * As {@link StringDescr_compare}, ignoring the case of ASCII letters.
 *
 * @throws `ERR_STATE` if `str` is not valid.
 * @example
 * StringDescr_compareNoCase('Content-Type', 'content-type'); // true
 */
export function StringDescr_compareNoCase(str: Described, cstr: ByteLike): boolean {
  return matches('StringDescr_compareNoCase', sameBytesNoCase, str, 0, cstr, null);
}

/**
 * Whether the whole rest from `pos` equals all of `cstr`. A `pos` equal to the length is an empty rest, and one
 * outside the descriptor gives `false`.
 *
 * @throws `ERR_STATE` if `str` is not valid.
 * @example
 * StringDescr_compareFrom('GET /led', 4, '/led'); // true
 * StringDescr_compareFrom('GET /led', 4, '/'); // false
 */
export function StringDescr_compareFrom(str: Described, pos: number, cstr: ByteLike): boolean {
  const fn = 'StringDescr_compareFrom';
  return matches(fn, sameBytes, str, readInteger(fn, pos), cstr, null);
}

/**
 * As {@link StringDescr_compareFrom}, ignoring the case of ASCII letters.
 *
 * @throws `ERR_STATE` if `str` is not valid.
 * @example
 * StringDescr_compareFromNoCase('GET /led', 4, '/LED'); // true
 */
export function StringDescr_compareFromNoCase(str: Described, pos: number, cstr: ByteLike): boolean {
  const fn = 'StringDescr_compareFromNoCase';
  return matches(fn, sameBytesNoCase, str, readInteger(fn, pos), cstr, null);
}

/**
 * Whether the `n` bytes at `pos` equal the first `n` of `cstr`. It is `false` if they do not all lie inside the
 * descriptor, or if `cstr` is shorter.
 *
 * @throws `ERR_STATE` if `str` is not valid.
 * @example
 * StringDescr_compareSegment('GET /led', 5, 'lever', 2); // true
 * StringDescr_compareSegment('GET /led', 5, 'leds', 4); // false
 */
export function StringDescr_compareSegment(str: Described, pos: number, cstr: ByteLike, n: number): boolean {
  const fn = 'StringDescr_compareSegment';
  return matches(fn, sameBytes, str, readInteger(fn, pos), cstr, readInteger(fn, n));
}

/**
 * As {@link StringDescr_compareSegment}, ignoring the case of ASCII letters.
 *
 * @throws `ERR_STATE` if `str` is not valid.
 * @example
 * StringDescr_compareSegmentNoCase('GET /led', 0, 'get', 3); // true
 */
export function StringDescr_compareSegmentNoCase(str: Described, pos: number, cstr: ByteLike, n: number): boolean {
  const fn = 'StringDescr_compareSegmentNoCase';
  return matches(fn, sameBytesNoCase, str, readInteger(fn, pos), cstr, readInteger(fn, n));
}
