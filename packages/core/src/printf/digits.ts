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
  if (typeof magnitude !== 'number') {
    const digits = magnitude.toString(base);
    out.appendAscii(upper ? digits.toUpperCase() : digits);
  } else if (base === 10) {
    const billions = Math.floor(magnitude / 1e9);
    const units = magnitude - billions * 1e9;
    const count = countDecimal(billions, units);
    out.length = writeDecimal(out.reserve(count), out.length, billions, units, count);
  } else {
    const size = 31 - Math.clz32(base);
    const high = (magnitude / 0x100000000) | 0;
    const count = countBitGroups(high, magnitude | 0, size);
    out.length = writeBitGroups(out.reserve(count), out.length, high, magnitude | 0, count, size, upper);
  }
}

// Decimal numbers are written in pieces below 2^31, where division is on integers.

/** How many decimal digits a `piece` below 2^31 has. */
export function countDigits(piece: number): number {
  if (piece < 1e4) return piece < 100 ? (piece < 10 ? 1 : 2) : piece < 1000 ? 3 : 4;
  if (piece < 1e6) return piece < 1e5 ? 5 : 6;
  return piece < 1e8 ? (piece < 1e7 ? 7 : 8) : piece < 1e9 ? 9 : 10;
}

/** Writes a `piece` below 2^31 at `start`, with zeros before it up to `count` digits. Returns the index after it. */
export function writeDigits(bytes: Uint8Array, start: number, piece: number, count: number): number {
  let rest = piece | 0;
  let at = (start + count - 2) | 0;
  for (; at >= start; at = (at - 2) | 0) {
    const next = (rest / 100) | 0;
    const pair = (rest - Math.imul(next, 100)) | 0;
    // A division by ten, exact below 100.
    const tens = Math.imul(pair, 103) >> 10;
    bytes[at] = 0x30 | tens;
    bytes[at + 1] = 0x30 | (pair - Math.imul(tens, 10));
    rest = next;
  }
  if (count & 1) bytes[start] = 0x30 | rest;
  return start + count;
}

/** How many digits `billions` times 10^9 plus `units` has, up to 20. */
export function countDecimal(billions: number, units: number): number {
  if (billions === 0) return countDigits(units | 0);
  return billions < 1e9 ? 9 + countDigits(billions | 0) : billions < 1e10 ? 19 : 20;
}

/** Writes the `count` digits that {@link countDecimal} counted. */
export function writeDecimal(bytes: Uint8Array, start: number, billions: number, units: number, count: number): number {
  if (count > 9) {
    const top = count > 18 ? Math.floor(billions / 1e9) : 0;
    const middle = count > 18 ? writeDigits(bytes, start, top, count - 18) : start;
    writeDigits(bytes, middle, billions - top * 1e9, start + count - 9 - middle);
  }
  const last = Math.min(count, 9);
  return writeDigits(bytes, start + count - last, units, last);
}

/** How many digits of `size` bits each the 64 bits `high` and `low` have. */
export function countBitGroups(high: number, low: number, size: number): number {
  const topBit = high === 0 ? 31 - Math.clz32(low | 1) : 63 - Math.clz32(high);
  return (size === 4 ? topBit >> 2 : (topBit / size) | 0) + 1;
}

/** Writes the last `count` of the digits that {@link countBitGroups} counts. */
export function writeBitGroups(
  bytes: Uint8Array,
  start: number,
  high: number,
  low: number,
  count: number,
  size: number,
  upper: boolean,
): number {
  for (let at = start + count - 1, top = high | 0, rest = low | 0; at >= start; at--) {
    bytes[at] = hexDigit(rest & ((1 << size) - 1), upper);
    rest = (rest >>> size) | (top << -size);
    top = (top >>> size) | 0;
  }
  return start + count;
}
