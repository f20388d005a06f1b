import { digitValue, isAlphanumeric, isDigit, trimStart } from '../ascii.js';
import { decodeLatin1 } from '../bytes/decode.js';
import { POWERS_OF_TEN, scaleByTen } from '../powers-of-ten.js';
import { roundDigits } from './exact-float.js';
import { hasWord, lowerAt, parsed, skipSign } from './parsed.js';

/** C's `strtod`, or `strtof` if `single`, on `start..end`. Sets `parsed.end`. */
export function parseReal(bytes: Uint8Array, start: number, end: number, single: boolean): number {
  const value = parseShortDecimal(bytes, start, end, single);
  return Number.isNaN(value) ? parseAnyReal(bytes, start, end, single) : value;
}

/** The commonest case, in integer arithmetic: up to nine digits, with no letter after them. Declines with NaN. */
function parseShortDecimal(bytes: Uint8Array, start: number, end: number, single: boolean): number {
  if (start >= end) return Number.NaN;
  // 1 for a minus sign, without a branch that the data would decide.
  const minus = ((bytes[start] ^ 0x2d) - 1) >>> 31;
  const first = start + minus;
  let mantissa = 0;
  let point = -1;
  let index = first;
  for (; index < end; index++) {
    const digit = bytes[index] - 0x30;
    if (digit >>> 0 < 10) mantissa = (Math.imul(mantissa, 10) + digit) | 0;
    else if (digit === -2 && point < 0) point = index;
    else if (digit > 9) return Number.NaN;
    else break;
  }
  const count = index - first - (point < 0 ? 0 : 1);
  if (count < 1 || count > 9) return Number.NaN;
  parsed.end = index;
  const value = (mantissa / POWERS_OF_TEN[point < 0 ? 0 : index - point - 1]) * (1 - 2 * minus);
  return single ? narrow(value) : value;
}

/** The float nearest to the decimal that `value` is nearest to, or NaN where `value` cannot tell. */
function narrow(value: number): number {
  const rounded = Math.fround(value);
  // Rounding twice errs only when the double lies exactly between two floats: then its mirror image is one too.
  const mirror = 2 * value - rounded;
  return Math.fround(mirror) !== mirror || rounded === value ? rounded : Number.NaN;
}

function parseAnyReal(bytes: Uint8Array, start: number, end: number, single: boolean): number {
  const sign = trimStart(bytes, start, end);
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
export function hasHexPrefix(bytes: Uint8Array, index: number, end: number): boolean {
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
  let mantissa = 0;
  let point = -1;
  let index = first;
  for (; index < end; index++) {
    const byte = bytes[index];
    if (isDigit(byte)) mantissa = mantissa * 10 + (byte - 0x30);
    else if (byte === 0x2e && point < 0) point = index;
    else break;
  }
  if (index - first === (point < 0 ? 0 : 1)) return parseWord(bytes, first, end);
  const exponent = parseExponent(bytes, index, end, 0x65);
  const power = point < 0 ? exponent : exponent - (index - point - 1);
  let value: number;
  // With two exact operands, one operation rounds correctly.
  if (mantissa <= Number.MAX_SAFE_INTEGER && power >= -22 && power <= 22) value = scaleByTen(mantissa, power);
  // The language promises correct rounding up to 20 significant digits.
  else if (mantissa < 9.9e19 && parsed.end - first < 64)
    value = Number(decodeLatin1('strtod', bytes, first, parsed.end));
  else return roundDigits(bytes, first, index, 10, exponent, single);
  if (single) value = narrow(value);
  return Number.isNaN(value) ? roundDigits(bytes, first, index, 10, exponent, single) : value;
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
    if (lowerAt(bytes, index, end) === 0x29) parsed.end = index + 1;
  }
  return Number.NaN;
}
