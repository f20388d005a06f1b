import * as native from './native/base64.js';
import { hasNative, takesNative } from './native/buffer.js';
import { headLength } from './path.js';
import * as plain from './plain/base64.js';
import * as simd from './simd/base64.js';
import { takesSimd } from './simd/instance.js';

// Measured on V8: from this many bytes, leaving the plain loop pays for the call.
// It is a whole number of groups, and more than one line of wrapped base64.
const THRESHOLD = 80;
// Measured on Node 20: from here, Buffer's wider vectors make up for its strings.
const NATIVE_THRESHOLD = 8192;

/**
 * Encodes the whole three-byte groups of `start..end` to `dest` at `at`, and returns how many bytes it read.
 * `dest` has room and does not overlap.
 */
export function encodeBase64(dest: Uint8Array, at: number, bytes: Uint8Array, start: number, end: number): number {
  if (takesNative(bytes, end - start, NATIVE_THRESHOLD)) return native.encodeBase64(dest, at, bytes, start, end);
  if (takesSimd(end - start, THRESHOLD)) return simd.encodeBase64(dest, at, bytes, start, end);
  return plain.encodeBase64(dest, at, bytes, start, end);
}

/**
 * Decodes whole groups of four base64 digits from `start..end` to `dest` at `at`, stopping before the first group
 * that holds anything else, `=` included. Returns how many digits it read. `dest` has room for what they decode to,
 * and does not overlap.
 */
export function decodeBase64(dest: Uint8Array, at: number, bytes: Uint8Array, start: number, end: number): number {
  const head = headLength(end - start, THRESHOLD);
  let read = plain.decodeBase64(dest, at, bytes, start, start + head);
  if (read < head || head === end - start) return read;
  if (takesNative(bytes, end - start, NATIVE_THRESHOLD)) {
    read += native.decodeWholePieces(dest, at + (read / 4) * 3, bytes, start + read, end);
  }
  const rest = takesSimd(end - start - read, THRESHOLD) ? simd.decodeBase64 : plain.decodeBase64;
  return read + rest(dest, at + (read / 4) * 3, bytes, start + read, end);
}

/**
 * Decodes a JavaScript string that is nothing but padded base64 to `dest`, without encoding it first. Returns how many
 * bytes it wrote; or -1 if it declines, as it does for other text, past `capacity`, or where {@link decodeBase64} is
 * quicker. It may have written the first of the text's bytes by then.
 *
 * @example
 * import { decodeBase64Text } from '@charstar/core/dialect';
 * decodeBase64Text(new Uint8Array(8), 8, 'SG k'); // -1
 */
export function decodeBase64Text(dest: Uint8Array, capacity: number, text: string): number {
  return text.length >= THRESHOLD && hasNative() ? native.decodeText(dest, capacity, text) : -1;
}
