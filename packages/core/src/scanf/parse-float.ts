import { digitValue, isAlphanumeric, isDigit, isSpace, trimStart } from '../ascii.js';
import { POWERS_OF_TEN, scaleByTen, scaleWidely, wide } from '../powers-of-ten.js';
import { roundDigits } from './exact-float.js';
import { parseInteger } from './parse-integer.js';
import { hasWord, lowerAt, parsed, skipSign } from './parsed.js';

const TAIL_DIGITS = 7;
// The smallest float with all 24 bits.
const LEAST_NORMAL_SINGLE = 1.1754943508222875e-38;

/** C's `strtod`, or `strtof` if `single`, on `start..end`. Sets `parsed.end`, and reports to `range`. */
export function parseReal(bytes: Uint8Array, start: number, end: number, single: boolean): number {
  const sign = start < end && isSpace(bytes[start]) ? trimStart(bytes, start, end) : start;
  const first = skipSign(bytes, sign, end);
  const magnitude = hasHexPrefix(bytes, first, end)
    ? parseHexadecimal(bytes, first + 2, end, single)
    : parseDecimal(bytes, first, end, single);
  if (parsed.end === first) {
    parsed.end = start;
    return 0;
  }
  return bytes[sign] === 0x2d ? -magnitude : magnitude;
}

/** Whether `0x` and a hexadecimal number stand at `index`. */
function hasHexPrefix(bytes: Uint8Array, index: number, end: number): boolean {
  if (index + 2 >= end || bytes[index] !== 0x30 || (bytes[index + 1] | 0x20) !== 0x78) return false;
  return digitValue(lowerAt(bytes, bytes[index + 2] === 0x2e ? index + 3 : index + 2, end)) < 16;
}

function parseHexadecimal(bytes: Uint8Array, first: number, end: number, single: boolean): number {
  let index = first;
  for (let sawPoint = false; index < end; index++) {
    if (bytes[index] === 0x2e && !sawPoint) sawPoint = true;
    else if (digitValue(bytes[index]) > 15) break;
  }
  return roundDigits(bytes, first, index, 16, parseExponent(bytes, index, end, 0x70), single);
}

function parseDecimal(bytes: Uint8Array, first: number, end: number, single: boolean): number {
  // The first fifteen significant digits and the next seven. Any others only make the value inexact.
  let head = 0;
  let point = -1;
  let index = first;
  for (; index < end && head < 1e14; index++) {
    const digit = bytes[index] - 0x30;
    if (digit >>> 0 < 10) head = head * 10 + digit;
    else if (digit === -2 && point < 0) point = index;
    else break;
  }
  let tail = 0;
  let extra = 0;
  for (; index < end && head >= 1e14; index++) {
    const digit = bytes[index] - 0x30;
    if (digit === -2 && point < 0) point = index;
    else if (digit >>> 0 > 9) break;
    else if (extra++ < TAIL_DIGITS) tail = tail * 10 + digit;
  }
  if (index - first === (point < 0 ? 0 : 1)) return parseWord(bytes, first, end);
  parsed.end = index;
  const exponent = index < end && bytes[index] > 0x40 ? parseExponent(bytes, index, end, 0x65) : 0;
  const power = point < 0 ? exponent : exponent - (index - point - 1);
  // With two exact operands, one operation rounds correctly.
  let value =
    extra === 0 && power >= -22 && power <= 22
      ? scaleByTen(head, power)
      : roundWidely(head, tail, extra, power + extra);
  if (single) value = narrow(value);
  return Number.isNaN(value) ? roundDigits(bytes, first, index, 10, exponent, single) : value;
}

/**
 * The double nearest to `head` and the `extra` digits after its point, times 10^`power`. `tail` holds the first of
 * those. As in Eisel-Lemire, it rounds both ends of the span that the value lies in, and declines with NaN if they differ.
 */
function roundWidely(head: number, tail: number, extra: number, power: number): number {
  if (power < -290 || power > 290) return Number.NaN;
  scaleWidely(head, tail / POWERS_OF_TEN[Math.min(extra, TAIL_DIGITS)], power);
  const { high, low } = wide;
  // More than the dropped digits and every rounding so far can amount to.
  const error = high * 2e-21;
  const value = high + (low - error);
  return value === high + (low + error) ? value : Number.NaN;
}

/** The float nearest to the decimal that `value` is nearest to, or NaN where `value` cannot tell or is out of range. */
export function narrow(value: number): number {
  const rounded = Math.fround(value);
  if (rounded <= LEAST_NORMAL_SINGLE) return value === 0 ? 0 : Number.NaN;
  // Rounding twice errs only when the double lies exactly between two floats: then its mirror image is one too.
  const mirror = 2 * value - rounded;
  return Math.fround(mirror) !== mirror || rounded === value ? rounded : Number.NaN;
}

/** The exponent after `letter` at `index`, or 0 if there is no whole one. Sets `parsed.end`. */
function parseExponent(bytes: Uint8Array, index: number, end: number, letter: number): number {
  parsed.end = index;
  if (index >= end || (bytes[index] | 0x20) !== letter) return 0;
  let exponent = 0;
  for (let at = skipSign(bytes, index + 1, end); at < end && isDigit(bytes[at]); parsed.end = ++at) {
    // Beyond what any run of zeros could make up for.
    exponent = Math.min(exponent * 10 + (bytes[at] - 0x30), 1e12);
  }
  return exponent !== 0 && bytes[index + 1] === 0x2d ? -exponent : exponent;
}

function parseWord(bytes: Uint8Array, first: number, end: number): number {
  parsed.end = first;
  if (hasWord(bytes, first, end, 'inf')) {
    parsed.end += hasWord(bytes, first, end, 'infinity') ? 8 : 3;
    return Infinity;
  }
  if (!hasWord(bytes, first, end, 'nan')) return 0;
  parsed.end += 3;
  if (lowerAt(bytes, first + 3, end) === 0x28) {
    let index = first + 4;
    while (index < end && (isAlphanumeric(bytes[index]) || bytes[index] === 0x5f)) index++;
    // glibc reads the payload as an integer, which can overflow.
    parseInteger(bytes, first + 4, index, 0, false);
    parsed.end = lowerAt(bytes, index, end) === 0x29 ? index + 1 : first + 3;
  }
  return Number.NaN;
}
