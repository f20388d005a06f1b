import type { Int64 } from '../arguments.js';
import { digitValue, isSpace } from '../ascii.js';
import { joinHalves } from '../halves.js';
import { codeAt, type Input } from './input.js';
import type { Directive } from './parse-format.js';
import { latest, lowerAt, parsed, range } from './parsed.js';

const DIGIT_VALUES = /* @__PURE__ */ digitTable();
// V8 checks an imported name at every use, but not a constant.
const read = codeAt;
const HALF = 0x100000000;

/** The `digitValue` of each byte. */
export function digitTable(): Uint8Array {
  return new Uint8Array(256).map((_, byte) => digitValue(byte));
}

/**
 * C's `strtoll`, or `strtoull` unless `signed`, on `start..end`. Sets `parsed.end`.
 * The result is a `number` whenever it is a safe integer. `base` is 0, or from 2 to 36.
 */
export function parseInteger(bytes: Uint8Array, start: number, end: number, base: number, signed: boolean): Int64 {
  parsed.end = readInt64(bytes, start, end, base, signed);
  return latestInteger(signed);
}

/** The integer in `latest`, as a `number` whenever it is a safe one. */
export function latestInteger(signed: boolean): Int64 {
  const { low, high } = latest;
  if (high === low >> 31 && (low >= 0 || signed)) return low;
  const value = (signed ? high : high >>> 0) * HALF + (low >>> 0);
  return Number.isSafeInteger(value) ? value : joinHalves(high, low, signed);
}

/** The integer with these halves, wrapped to the type of a directive: a `bigint` at 64 bits. */
export function wrapHalves(high: number, low: number, { bits, signed }: Directive): Int64 {
  if (bits === 64) return joinHalves(high, low, signed);
  return signed === true ? (low << -bits) >> -bits : (low << -bits) >>> -bits;
}

/**
 * Reads the integer on `start..end`, after any whitespace, into the halves of `latest`. Reports to
 * `range`, and returns the index after the integer, or `start` if there is none.
 */
export function readInt64(input: Input, start: number, end: number, base: number, signed: boolean): number {
  const digitValues = DIGIT_VALUES;
  let index = start | 0;
  let sign = index < end ? read(input, index) : 0;
  while (sign <= 0x20 && isSpace(sign)) sign = ++index < end ? read(input, index) : 0;
  if (sign === 0x2d || sign === 0x2b) index++;
  let radix = base || 10;
  if ((base & ~16) === 0 && index + 1 < end && read(input, index) === 0x30) {
    const prefixed = hasHexDigits(input, index + 1, end);
    radix = prefixed ? 16 : base || 8;
    if (prefixed) index += 2;
  }
  const first = index;
  // The low half is exact, and the rough value is near enough to give the high one.
  let low = 0;
  let rough = 0;
  for (; index < end; index++) {
    const code = read(input, index);
    const digit = code > 0xff ? 36 : digitValues[code];
    if (digit >= radix) break;
    low = (Math.imul(low, radix) + digit) | 0;
    rough = rough * radix + digit;
  }
  if (rough < HALF / 2) {
    latest.low = sign === 0x2d ? -low | 0 : low;
    latest.high = latest.low >> 31;
  } else {
    fit(Math.round((rough - (low >>> 0)) / HALF), low, sign === 0x2d, signed);
  }
  return index > first ? index : start;
}

/** Whether an `x` and a hexadecimal digit stand at `index`. */
function hasHexDigits(input: Input, index: number, end: number): boolean {
  return lowerAt(input, index, end) === 0x78 && digitValue(lowerAt(input, index + 1, end)) < 16;
}

/** Gives the sign to a magnitude in two halves, or saturates. */
function fit(high: number, low: number, negative: boolean, signed: boolean): void {
  const isLeast = negative && high === HALF / 2 && low === 0;
  if (signed ? high >= HALF / 2 && !isLeast : high >= HALF) {
    range.exceeded = true;
    latest.low = signed && negative ? 0 : -1;
    latest.high = signed ? latest.low ^ -0x80000000 : -1;
  } else {
    latest.low = negative ? -low | 0 : low;
    latest.high = (negative ? (low === 0 ? -high : ~high) : high) | 0;
  }
}
