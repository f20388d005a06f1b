import * as plain from './plain/base64.js';

/**
 * Encodes the whole three-byte groups of `start..end` to `dest` at `at`, and returns how many bytes it read.
 * `dest` has room and does not overlap.
 */
export function encodeBase64(dest: Uint8Array, at: number, bytes: Uint8Array, start: number, end: number): number {
  return plain.encodeBase64(dest, at, bytes, start, end);
}

/**
 * Decodes whole groups of four base64 digits from `start..end` to `dest` at `at`, stopping before the first group
 * that holds anything else, `=` included. Returns how many digits it read. `dest` has room for what they decode to,
 * and does not overlap.
 */
export function decodeBase64(dest: Uint8Array, at: number, bytes: Uint8Array, start: number, end: number): number {
  return plain.decodeBase64(dest, at, bytes, start, end);
}
