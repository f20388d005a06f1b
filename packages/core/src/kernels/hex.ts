import * as plain from './plain/hex.js';

/** Writes two hex digits for each byte of `start..end` to `dest` at `at`. `dest` has room and does not overlap. */
export function encodeHex(
  dest: Uint8Array,
  at: number,
  bytes: Uint8Array,
  start: number,
  end: number,
  upper: boolean,
): void {
  plain.encodeHex(dest, at, bytes, start, end, upper);
}

/**
 * Decodes whole pairs of hex digits from `start..end` to `dest` at `at`, stopping before the first pair that holds
 * anything else. Returns how many digits it read. `dest` has room for what they decode to, and does not overlap.
 */
export function decodeHex(dest: Uint8Array, at: number, bytes: Uint8Array, start: number, end: number): number {
  return plain.decodeHex(dest, at, bytes, start, end);
}
