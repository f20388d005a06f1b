import { digitValue, isAlphanumeric, isSpace } from '../ascii.js';
import { POWERS_OF_TEN, scaleByTen, scaleWidely, wide } from '../powers-of-ten.js';
import { roundDigits } from './exact-float.js';
import { codeAt, type Input } from './input.js';
import { readInt64 } from './parse-integer.js';
import { hasWord, latest, lowerAt, skipDigits } from './parsed.js';

// V8 checks an imported name at every use, but not a constant.
const read = codeAt;

// The smallest float with all 24 bits.
const LEAST_NORMAL_SINGLE = 1.1754943508222875e-38;

/**
 * C's `strtod`, or `strtof` if `single`, on `start..end`. Sets `latest.real`, reports to `range`, and returns the index
 * after the number, or `start` if there is none.
 */
export function readReal(input: Input, start: number, limit: number, single: boolean): number {
  const end = limit | 0;
  let index = start | 0;
  let code = index < end ? read(input, index) : 0;
  while (code <= 0x20 && isSpace(code)) code = ++index < end ? read(input, index) : 0;
  // 1 for a minus sign, without a branch that the data would decide.
  const minus = ((code ^ 0x2d) - 1) >>> 31;
  index = (index + (code === 0x2b ? 1 : minus)) | 0;
  const first = index;
  // The first nine significant digits, which fit in 32 bits.
  let head = 0;
  let point = -1;
  for (; index < end && head < 1e8; index++) {
    code = read(input, index);
    const digit = code - 0x30;
    if (digit >>> 0 < 10) head = (head * 10 + digit) | 0;
    else if (code === 0x2e && point < 0) point = index;
    else break;
  }
  const places = point < 0 ? 0 : index - point - 1;
  const hasDigits = index - first > (point < 0 ? 0 : 1);
  if (hasDigits && head < 1e8 && code <= 0x40 && places <= 11) {
    // Both operands are exact, so the division rounds correctly. So does `fround` after it: unless the exact quotient
    // is a tie between two floats, it misses one by over a part in 2^25 * 5^11, which a double can tell.
    const value = places > 0 ? head / POWERS_OF_TEN[places] : head;
    latest.real = (single === true ? Math.fround(value) : value) * (1 - 2 * minus);
    return index;
  }
  const stop = hasDigits
    ? continueDecimal(input, first, index, end, head | 0, point, single)
    : readWord(input, first, end);
  if (stop === first) return start;
  if (minus === 1) latest.real = -latest.real;
  return stop;
}

/** Reads on from `next`, where the digits from `first` came to `head` and had any point at `headPoint`. */
function continueDecimal(
  input: Input,
  first: number,
  next: number,
  end: number,
  head: number,
  headPoint: number,
  single: boolean,
): number {
  // Nine more digits. Any others make up a fraction.
  let tail = 0;
  let tailDigits = 0;
  let fraction = 0;
  let dropped = 0;
  let point = headPoint | 0;
  let index = next | 0;
  let code = 0;
  for (; index < end; index++) {
    code = read(input, index);
    const digit = code - 0x30;
    if (digit >>> 0 > 9) {
      if (code !== 0x2e || point >= 0) break;
      point = index;
    } else if (tailDigits < 9) {
      tail = (tail * 10 + digit) | 0;
      tailDigits++;
    } else if (++dropped < 9) {
      fraction += digit / POWERS_OF_TEN[dropped];
    }
  }
  if ((code | 0x20) === 0x78 && hasHexPrefix(input, first, end)) return readHexadecimal(input, first + 2, end, single);
  const stop = (code | 0x20) === 0x65 ? readExponent(input, index, end) : index;
  const exponent = stop > index ? latest.real : 0;
  const power = exponent + dropped - (point < 0 ? 0 : index - point - 1);
  // This product is exact, as 5^9 takes 21 bits.
  const leading = head * POWERS_OF_TEN[tailDigits];
  const whole = leading + tail;
  // With two exact operands, one operation rounds correctly.
  let value =
    whole < 2 ** 53 && power >= -22 && power <= 22
      ? scaleByTen(whole, power | 0)
      : roundWidely(whole, tail - (whole - leading) + fraction, power);
  if (single === true) value = narrow(value);
  latest.real = Number.isNaN(value) ? +roundDigits(input, first, index, 10, exponent, single) : value;
  return stop;
}

/** Whether `0x` and a hexadecimal number stand at `index`. */
function hasHexPrefix(input: Input, index: number, end: number): boolean {
  const digit = lowerAt(input, index + 2, end) === 0x2e ? index + 3 : index + 2;
  return hasWord(input, index, end, '0x') && digitValue(lowerAt(input, digit, end)) < 16;
}

function readHexadecimal(input: Input, first: number, end: number, single: boolean): number {
  let index = skipDigits(input, first, end, 16);
  if (lowerAt(input, index, end) === 0x2e) index = skipDigits(input, index + 1, end, 16);
  const stop = lowerAt(input, index, end) === 0x70 ? readExponent(input, index, end) : index;
  latest.real = roundDigits(input, first, index, 16, stop > index ? latest.real : 0, single);
  return stop;
}

/**
 * The double nearest to `whole` and the far smaller `rest`, times 10^`power`. As in Eisel-Lemire, it rounds both ends
 * of the span that the value lies in, and declines with NaN if they differ.
 */
function roundWidely(whole: number, rest: number, power: number): number {
  if (power < -290 || power > 290) return Number.NaN;
  scaleWidely(whole, rest, power | 0);
  const { high, low } = wide;
  // More than the dropped digits and every rounding so far can amount to.
  const error = high * 2e-21;
  const value = high + (low - error);
  return value === high + (low + error) ? value : Number.NaN;
}

/** The float nearest to the decimal that `value` is nearest to, or NaN where `value` cannot tell or is out of range. */
function narrow(value: number): number {
  const rounded = Math.fround(value);
  if (rounded <= LEAST_NORMAL_SINGLE) return value === 0 ? 0 : Number.NaN;
  // Rounding twice errs only when the double lies exactly between two floats: then its mirror image is one too.
  const mirror = 2 * value - rounded;
  return Math.fround(mirror) !== mirror || rounded === value ? rounded : Number.NaN;
}

/** Reads the exponent after the letter at `letter` into `latest.real`. Returns `letter` if there is no whole one. */
function readExponent(input: Input, letter: number, end: number): number {
  const sign = letter + 1 < end ? read(input, letter + 1) : 0;
  const first = sign === 0x2d || sign === 0x2b ? letter + 2 : letter + 1;
  let exponent = 0;
  let index = first;
  for (; index < end; index++) {
    const digit = read(input, index) - 0x30;
    if (digit >>> 0 > 9) break;
    // Beyond what any run of zeros could make up for.
    if (exponent < 1e12) exponent = exponent * 10 + digit;
  }
  latest.real = sign === 0x2d ? -exponent : exponent;
  return index > first ? index : letter;
}

/** Reads `inf`, `infinity` or `nan`. Without one it gives 0, and returns `first`. */
function readWord(input: Input, first: number, end: number): number {
  if (hasWord(input, first, end, 'inf')) {
    latest.real = Infinity;
    return first + (hasWord(input, first, end, 'infinity') ? 8 : 3);
  }
  latest.real = 0;
  if (!hasWord(input, first, end, 'nan')) return first;
  latest.real = Number.NaN;
  if (lowerAt(input, first + 3, end) !== 0x28) return first + 3;
  let index = first + 4;
  while (isAlphanumeric(lowerAt(input, index, end)) || lowerAt(input, index, end) === 0x5f) index++;
  // glibc reads the payload as an integer, which can overflow.
  readInt64(input, first + 4, index, 0, false);
  return lowerAt(input, index, end) === 0x29 ? index + 1 : first + 3;
}
