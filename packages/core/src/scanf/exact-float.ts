import { digitValue } from '../ascii.js';
import { divideToNearest } from '../divide.js';
import { codeAt, type Input } from './input.js';
import { range } from './parsed.js';

// The longest tie between two doubles has 767 significant digits; later ones matter only by being non-zero.
const DECISIVE_DIGITS = 800;

/**
 * The nearest double, or float if `single`, to the digits in `start..end`, which may hold one point, times 10^`power`
 * (or 2^`power` in base 16). Slow and always right: the quick paths hand over to it. It reports to `range`.
 */
export function roundDigits(
  input: Input,
  start: number,
  end: number,
  base: 10 | 16,
  power: number,
  single: boolean,
): number {
  let digits = '';
  let places = 0;
  let afterPoint = false;
  let dropped = false;
  for (let i = start; i < end; i++) {
    if (codeAt(input, i) === 0x2e) {
      afterPoint = true;
      continue;
    }
    if (afterPoint) places--;
    if (digits.length === DECISIVE_DIGITS) {
      places++;
      dropped ||= codeAt(input, i) !== 0x30;
    } else if (digits !== '' || digitValue(codeAt(input, i)) !== 0) {
      digits += String.fromCharCode(codeAt(input, i));
    }
  }
  if (digits === '') return 0;
  if (dropped) {
    digits += '1';
    places--;
  }
  if (base === 16) return roundRatio(BigInt(`0x${digits}`), 1n, power + 4 * places, single);
  const tens = power + places;
  if (tens + digits.length > 310) return outOfRange(Infinity);
  if (tens + digits.length < -330) return outOfRange(0);
  const fives = 5n ** BigInt(Math.abs(tens));
  return roundRatio(tens > 0 ? BigInt(digits) * fives : BigInt(digits), tens > 0 ? 1n : fives, tens, single);
}

/** Rounds `numerator / denominator` times 2^`twos`. */
function roundRatio(numerator: bigint, denominator: bigint, twos: number, single: boolean): number {
  let topBit = bitLength(numerator) - bitLength(denominator);
  if (shiftLeft(numerator, -topBit) < shiftLeft(denominator, topBit)) topBit--;
  if (topBit + twos > 1024) return outOfRange(Infinity);
  if (topBit + twos < -1080) return outOfRange(0);
  const fullLastBit = topBit + twos - (single ? 23 : 52);
  const lastBit = Math.max(fullLastBit, single ? -149 : -1074);
  const dividend = shiftLeft(numerator, twos - lastBit);
  const divisor = shiftLeft(denominator, lastBit - twos);
  const mantissa = divideToNearest(dividend, divisor);
  if (lastBit > fullLastBit && mantissa * divisor !== dividend) {
    // An inexact subnormal underflows, unless it would have rounded up to a normal number with one more bit too.
    range.exceeded ||= divideToNearest(2n * dividend, divisor) < (single ? 1n << 24n : 1n << 53n);
  }
  // Two exact halves, because 2^1074 is no double and `**` need not be exact.
  const half = Math.abs(lastBit) >> 1;
  const first = Number(1n << BigInt(half));
  const second = Number(1n << BigInt(Math.abs(lastBit) - half));
  const value = lastBit < 0 ? Number(mantissa) / first / second : Number(mantissa) * first * second;
  const rounded = single ? Math.fround(value) : value;
  return rounded === Infinity ? outOfRange(rounded) : rounded;
}

function outOfRange(value: number): number {
  range.exceeded = true;
  return value;
}

function bitLength(value: bigint): number {
  return value.toString(2).length;
}

function shiftLeft(value: bigint, countIfPositive: number): bigint {
  return countIfPositive > 0 ? value << BigInt(countIfPositive) : value;
}
