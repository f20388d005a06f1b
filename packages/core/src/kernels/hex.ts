import { headLength } from './path.js';
import * as plain from './plain/hex.js';
import * as simd from './simd/hex.js';
import { takesSimd } from './simd/instance.js';

// Measured on V8: from this many bytes, leaving the plain loop pays for the call.
const THRESHOLD = 64;

/** Writes two hex digits for each byte of `start..end` to `dest` at `at`. `dest` has room and does not overlap. */
export function encodeHex(
  dest: Uint8Array,
  at: number,
  bytes: Uint8Array,
  start: number,
  end: number,
  upper: boolean,
): void {
  if (takesSimd(end - start, THRESHOLD)) simd.encodeHex(dest, at, bytes, start, end, upper);
  else plain.encodeHex(dest, at, bytes, start, end, upper);
}

/**
 * Decodes whole pairs of hex digits from `start..end` to `dest` at `at`, stopping before the first pair that holds
 * anything else. Returns how many digits it read. `dest` has room for what they decode to, and does not overlap.
 */
export function decodeHex(dest: Uint8Array, at: number, bytes: Uint8Array, start: number, end: number): number {
  const head = headLength(end - start, THRESHOLD);
  const read = plain.decodeHex(dest, at, bytes, start, start + head);
  if (read < head || head === end - start) return read;
  const to = at + head / 2;
  if (takesSimd(end - start - head, THRESHOLD)) return head + simd.decodeHex(dest, to, bytes, start + head, end);
  return head + plain.decodeHex(dest, to, bytes, start + head, end);
}
