import { digitValue } from '../ascii.js';
import { POWERS_OF_TEN } from '../powers-of-ten.js';
import { narrow } from './parse-float.js';
import type { Directive } from './parse-format.js';

// The commonest numbers, at `start`, which is before `end`. Each reader stores the value in `out[index]`, since a
// returned double may be allocated, and returns the index after the number. Or it declines with -1.

const DIGIT_VALUES = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) => digitValue(byte));
const X = 33;

/** A safe integer with no plus sign, wrapped to its type. */
export function readShortInteger(
  bytes: Uint8Array,
  start: number,
  end: number,
  directive: Directive,
  out: Float64Array,
  index: number,
): number {
  let { base } = directive;
  const negative = bytes[start] === 0x2d;
  let first = negative ? start + 1 : start;
  if ((base & 15) === 0 && first + 1 < end && bytes[first] === 0x30) {
    const isPrefixed = DIGIT_VALUES[bytes[first + 1]] === X;
    if (isPrefixed) first += 2;
    base = isPrefixed ? 16 : base || 8;
  }
  base ||= 10;
  let value = 0;
  let at = first;
  for (; at < end; at++) {
    const digit = DIGIT_VALUES[bytes[at]];
    if (digit >= base) break;
    value = value * base + digit;
  }
  if (at === first || value > Number.MAX_SAFE_INTEGER) return -1;
  const { bits, signed } = directive;
  if (negative) value = 0 - value;
  if (bits < 64) out[index] = signed ? (value << -bits) >> -bits : (value << -bits) >>> -bits;
  else if (signed || value >= 0) out[index] = value;
  else return -1;
  return at;
}

/** Up to 15 digits and a point, with no plus sign before them and no letter after. */
export function readShortReal(
  bytes: Uint8Array,
  start: number,
  end: number,
  single: boolean,
  out: Float64Array,
  index: number,
): number {
  // 1 for a minus sign, without a branch that the data would decide.
  const minus = ((bytes[start] ^ 0x2d) - 1) >>> 31;
  const first = start + minus;
  const last = Math.min(end, first + 16);
  let mantissa = 0;
  let point = -1;
  let at = first;
  for (; at < last; at++) {
    const digit = bytes[at] - 0x30;
    if (digit >>> 0 < 10) mantissa = mantissa * 10 + digit;
    else if (digit === -2 && point < 0) point = at;
    else if (digit > 0x10) return -1;
    else break;
  }
  if (at - first === 16 || at - first === (point < 0 ? 0 : 1)) return -1;
  // With two exact operands, one division rounds correctly.
  let value = point < 0 ? mantissa : mantissa / POWERS_OF_TEN[at - point - 1];
  if (single) value = narrow(value);
  if (Number.isNaN(value)) return -1;
  out[index] = value * (1 - 2 * minus);
  return at;
}
