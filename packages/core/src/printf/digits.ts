import type { Int64 } from '../arguments.js';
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
      appendBitGroups(out, magnitude | 0, 31 - Math.clz32(base), upper);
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

function countDigits(piece: number): number {
  if (piece < 1e4) return piece < 100 ? (piece < 10 ? 1 : 2) : piece < 1000 ? 3 : 4;
  if (piece < 1e6) return piece < 1e5 ? 5 : 6;
  return piece < 1e8 ? (piece < 1e7 ? 7 : 8) : 9;
}

function appendPiece(out: ByteBuffer, piece: number, count: number): void {
  const bytes = out.reserve(count);
  const start = out.length;
  for (let at = start + count - 1, rest = piece; at >= start; at--) {
    const next = (rest / 10) | 0;
    bytes[at] = 0x30 + rest - next * 10;
    rest = next;
  }
  out.length = start + count;
}

function appendBitGroups(out: ByteBuffer, bits: number, groupSize: number, upper: boolean): void {
  const count = (((31 - Math.clz32(bits | 1)) / groupSize) | 0) + 1;
  const bytes = out.reserve(count);
  const start = out.length;
  const letters = upper ? 0x37 : 0x57;
  for (let at = start + count - 1, rest = bits; at >= start; at--, rest >>>= groupSize) {
    const digit = rest & ((1 << groupSize) - 1);
    bytes[at] = digit + (digit < 10 ? 0x30 : letters);
  }
  out.length = start + count;
}
