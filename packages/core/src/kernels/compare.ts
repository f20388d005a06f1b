import { takesNative } from './native/buffer.js';
import * as native from './native/compare.js';
import { kernelPath } from './path.js';
import * as plain from './plain/compare.js';
import * as simd from './simd/compare.js';
import { takesSimd } from './simd/instance.js';

// Measured on V8: from this many bytes, leaving the plain loop pays for the call.
const THRESHOLD = 80;
// Most strings that differ do so this soon.
const HEAD = 8;
// Up to here, SIMD finds a difference sooner than halving with `memcmp` does.
const SIMD_REACH = 1024;

function headOf(length: number): number {
  return kernelPath !== 'auto' ? 0 : length < THRESHOLD + HEAD ? length : HEAD;
}

/** How many leading bytes agree, of the `length` at `aStart` and at `bStart`. They are equal if that is `length`. */
export function commonPrefix(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number, length: number): number {
  const head = headOf(length);
  const same = plain.commonPrefix(a, aStart, b, bStart, head);
  return same < head || head === length ? same : farPrefix(a, aStart, b, bStart, length);
}

function farPrefix(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number, length: number): number {
  const isNative = takesNative(a.length > b.length ? a : b, length, 2 * SIMD_REACH);
  const same = isNative ? native.skipSame(a, aStart, b, bStart, length, SIMD_REACH) : 0;
  const rest = length - same;
  if (takesSimd(rest, THRESHOLD)) return same + simd.commonPrefix(a, aStart + same, b, bStart + same, rest, false);
  return same + plain.commonPrefix(a, aStart + same, b, bStart + same, rest);
}

/**
 * Whether the `length` bytes at `aStart` and at `bStart` agree. It is quicker than {@link commonPrefix}.
 *
 * @example
 * import { sameBytes } from '@charstar/core/dialect';
 * sameBytes(Uint8Array.of(1, 2, 3), 1, Uint8Array.of(2, 3), 0, 2); // true
 */
export function sameBytes(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number, length: number): boolean {
  if (takesNative(a.length > b.length ? a : b, length, THRESHOLD)) {
    return (length === 0 || a[aStart] === b[bStart]) && native.orderBytes(a, aStart, b, bStart, length) === 0;
  }
  return commonPrefix(a, aStart, b, bStart, length) === length;
}

/** As {@link commonPrefix}, ignoring ASCII case. */
export function commonPrefixNoCase(
  a: Uint8Array,
  aStart: number,
  b: Uint8Array,
  bStart: number,
  length: number,
): number {
  const head = headOf(length);
  const same = plain.commonPrefixNoCase(a, aStart, b, bStart, head);
  if (same < head || head === length) return same;
  const rest = length - head;
  if (takesSimd(rest, THRESHOLD)) return head + simd.commonPrefix(a, aStart + head, b, bStart + head, rest, true);
  return head + plain.commonPrefixNoCase(a, aStart + head, b, bStart + head, rest);
}

/**
 * As {@link sameBytes}, ignoring ASCII case.
 *
 * @example
 * import { sameBytesNoCase } from '@charstar/core/dialect';
 * sameBytesNoCase(Uint8Array.of(65), 0, Uint8Array.of(97), 0, 1); // true
 */
export function sameBytesNoCase(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number, length: number): boolean {
  return commonPrefixNoCase(a, aStart, b, bStart, length) === length;
}
