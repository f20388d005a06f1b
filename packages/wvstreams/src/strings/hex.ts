import type { ByteLike, Int64 } from '@charstar/core';
import {
  allocate,
  borrowBytes,
  checkBounds,
  cLength,
  copyBytes,
  copyOf,
  encodeHex,
  overlaps,
  readDestination,
  readSize,
} from '@charstar/core/dialect';
import { HexReader } from './hex-reader.js';

// Up to this size, copying is cheaper than asking for `.buffer`, which makes V8 move a small array off its heap.
const SHORT = 64;

let staging: Uint8Array | undefined;

/** The first `length` bytes of `source`, in memory that writing to `dest` cannot change. */
function apartFrom(dest: Uint8Array, source: Uint8Array, length: number): Uint8Array {
  if (length > SHORT) return overlaps(dest, source) ? copyOf(source, 0, length) : source;
  staging ??= new Uint8Array(SHORT);
  for (let i = 0; i < length; i++) staging[i] = source[i] as number;
  return staging;
}

/**
 * Writes `len` bytes of `ibuf` to `obuf` as lowercase hex, then a NUL. The two may overlap.
 *
 * @throws `ERR_BOUNDS` if `ibuf` is shorter than `len`, or `obuf` than `2 * len + 1`.
 * @example
 * const digits = new Uint8Array(9);
 * hexify(digits, 'ABCDEF', 4);
 * text(digits); // '41424344'
 */
export function hexify(obuf: Uint8Array, ibuf: ByteLike, len: Int64): void {
  const length = readSize('hexify', len);
  const bytes = borrowBytes('hexify', ibuf, 0, length);
  checkBounds('hexify', length, bytes.length);
  checkBounds('hexify', 2 * length + 1, readDestination('hexify', obuf).length);
  encodeHex(obuf, 0, apartFrom(obuf, bytes, length), 0, length, false);
  obuf[2 * length] = 0;
}

/**
 * Decodes the hex in `ibuf` to `obuf`, adding no terminator. The two may overlap. Whitespace is skipped.
 * Quirks: it stops silently at any other byte that is not a digit, and drops an odd last digit.
 *
 * @throws `ERR_BOUNDS` if `obuf` cannot hold the result.
 * @example
 * const bytes = new Uint8Array(2);
 * unhexify(bytes, 'C0 de');
 * Array.from(bytes); // [192, 222]
 */
export function unhexify(obuf: Uint8Array, ibuf: ByteLike): void {
  const bytes = borrowBytes('unhexify', ibuf, 0);
  const length = cLength(bytes);
  const most = Math.floor(length / 2);
  if (readDestination('unhexify', obuf).length >= most) {
    new HexReader().read(obuf, apartFrom(obuf, bytes, length), length);
    return;
  }
  const decoded = allocate('unhexify', most);
  const count = new HexReader().read(decoded, bytes, length);
  checkBounds('unhexify', count, obuf.length);
  copyBytes(obuf, 0, decoded, 0, count);
}
