import { takesNative } from './native/buffer.js';
import * as native from './native/compare.js';
import { headLength } from './path.js';
import * as plain from './plain/compare.js';
import * as simd from './simd/compare.js';
import { takesSimd } from './simd/instance.js';

// Measured on V8: from this many bytes, leaving the plain loop pays for the call.
const THRESHOLD = 48;

/** How many leading bytes agree, of the `length` at `aStart` and at `bStart`. They are equal if that is `length`. */
export function commonPrefix(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number, length: number): number {
  const head = headLength(length, THRESHOLD);
  const same = plain.commonPrefix(a, aStart, b, bStart, head);
  return same < head || head === length ? same : head + farPrefix(a, aStart + head, b, bStart + head, length - head);
}

function farPrefix(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number, length: number): number {
  if (takesNative(a, length, THRESHOLD)) return native.commonPrefix(a, aStart, b, bStart, length);
  if (takesSimd(length, THRESHOLD)) return simd.commonPrefix(a, aStart, b, bStart, length, false);
  return plain.commonPrefix(a, aStart, b, bStart, length);
}

/** As {@link commonPrefix}, ignoring ASCII case. */
export function commonPrefixNoCase(
  a: Uint8Array,
  aStart: number,
  b: Uint8Array,
  bStart: number,
  length: number,
): number {
  const head = headLength(length, THRESHOLD);
  const same = plain.commonPrefixNoCase(a, aStart, b, bStart, head);
  if (same < head || head === length) return same;
  const rest = length - head;
  if (takesSimd(rest, THRESHOLD)) return head + simd.commonPrefix(a, aStart + head, b, bStart + head, rest, true);
  return head + plain.commonPrefixNoCase(a, aStart + head, b, bStart + head, rest);
}
