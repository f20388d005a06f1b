import type { Int64 } from '../arguments.js';
import { hexDigit } from '../ascii.js';
import type { ByteBuffer } from '../bytes/byte-buffer.js';

/** Appends an integer in decimal. A `number` must be a safe integer. */
export function appendInteger(out: ByteBuffer, value: Int64): void {
  if (value < 0) out.push(0x2d);
  appendDigits(out, value < 0 ? -value : value, 10, false);
}

/** Appends the digits of `magnitude`, which is not negative, in base 2, 8, 10 or 16. A `number` must be safe. */
export function appendDigits(out: ByteBuffer, magnitude: Int64, base: number, upper: boolean): void {
  if (typeof magnitude === 'number') {
    if (base === 10) {
      appendDecimal(out, magnitude);
      return;
    }
    if (magnitude <= 0xffffffff) {
      const size = 31 - Math.clz32(base);
      const count = Math.floor((31 - Math.clz32(magnitude | 1)) / size) + 1;
      out.length = writeBitGroups(out.reserve(count), out.length, magnitude | 0, count, size, upper);
      return;
    }
  }
  const digits = magnitude.toString(base);
  out.appendAscii(upper ? digits.toUpperCase() : digits);
}

// Works in pieces below 2^31, where division is on integers.
function appendDecimal(out: ByteBuffer, magnitude: number): void {
  if (magnitude < 1e9) {
    appendPiece(out, magnitude | 0, countDigits(magnitude | 0));
    return;
  }
  const high = Math.floor(magnitude / 1e9);
  appendPiece(out, high | 0, countDigits(high | 0));
  appendPiece(out, (magnitude - high * 1e9) | 0, 9);
}

function appendPiece(out: ByteBuffer, piece: number, count: number): void {
  out.length = writeDigits(out.reserve(count), out.length, piece, count);
}

/** How many decimal digits a `piece` below 2^31 has. */
export function countDigits(piece: number): number {
  if (piece < 1e4) return piece < 100 ? (piece < 10 ? 1 : 2) : piece < 1000 ? 3 : 4;
  if (piece < 1e6) return piece < 1e5 ? 5 : 6;
  return piece < 1e8 ? (piece < 1e7 ? 7 : 8) : piece < 1e9 ? 9 : 10;
}

/** Writes the last `count` decimal digits of a `piece` below 2^31 at `start`, and returns the index after them. */
export function writeDigits(bytes: Uint8Array, start: number, piece: number, count: number): number {
  for (let at = start + count - 1, rest = piece | 0; at >= start; at--) {
    const next = (rest / 10) | 0;
    bytes[at] = 0x30 + rest - next * 10;
    rest = next;
  }
  return start + count;
}

/** As {@link writeDigits}, for 32 `bits` in digits of `size` bits each. */
export function writeBitGroups(
  bytes: Uint8Array,
  start: number,
  bits: number,
  count: number,
  size: number,
  upper: boolean,
): number {
  for (let at = start + count - 1, shift = 0; at >= start; at--, shift += size) {
    bytes[at] = hexDigit((bits >>> shift) & ((1 << size) - 1), upper);
  }
  return start + count;
}
