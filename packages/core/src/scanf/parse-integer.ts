import type { Int64 } from '../arguments.js';
import { digitValue, trimStart } from '../ascii.js';
import { joinHalves } from '../halves.js';
import { codeAt, type Input } from './input.js';
import { latest, lowerAt, parsed, range } from './parsed.js';

const DIGIT_VALUES = /* @__PURE__ */ digitTable();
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
  const first = trimStart(bytes, start, end);
  const stop = first < end ? readInt64(bytes, first, end, base, signed) : first;
  parsed.end = stop > first ? stop : start;
  return stop > first ? latestInteger(signed) : 0;
}

/** The integer in `latest`, as a `number` whenever it is a safe one. */
export function latestInteger(signed: boolean): Int64 {
  const { low, high } = latest;
  if (high === low >> 31 && (signed || low >= 0)) return low;
  const value = (signed ? high : high >>> 0) * HALF + (low >>> 0);
  return Number.isSafeInteger(value) ? value : joinHalves(high, low, signed);
}

/**
 * Reads the integer at `start`, which is before `end` and is not whitespace, into the halves of `latest`. Reports to
 * `range`, and returns the index after the integer, or `start` if there is none.
 */
export function readInt64(input: Input, start: number, end: number, base: number, signed: boolean): number {
  const sign = codeAt(input, start);
  let first = sign === 0x2d || sign === 0x2b ? start + 1 : start;
  let radix = base || 10;
  if ((base & ~16) === 0 && first + 1 < end && codeAt(input, first) === 0x30) {
    const prefixed = hasHexDigits(input, first + 1, end);
    radix = prefixed ? 16 : base || 8;
    if (prefixed) first += 2;
  }
  // The low half is exact, and the rough value is near enough to give the high one.
  let low = 0;
  let rough = 0;
  let index = first;
  for (; index < end; index++) {
    const code = codeAt(input, index);
    const digit = code > 0xff ? 36 : DIGIT_VALUES[code];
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
