import { divideToNearest } from '../divide.js';
import { POWERS_OF_TEN, scaleWidely, WIDEST_POWER, wide } from '../powers-of-ten.js';
import { countDecimal, countDigits, writeDecimal } from './digits.js';
import { writeAscii, writeRun } from './layout.js';

// No double has a non-zero digit further right than this.
const LAST_PLACE = 1074;

const view = /* @__PURE__ */ new DataView(new ArrayBuffer(8));

// The integer that the last rounding gave: two pieces or, if it took big integers, its leading digits.
const rounded = { billions: 0, units: 0, digits: '' };

/** Splits a finite `value` that is not negative into its 53-bit mantissa and the power of two of that integer. */
export function decompose(value: number): [mantissa: bigint, exponent: number] {
  view.setFloat64(0, value);
  const biased = view.getUint16(0) >> 4;
  const fraction = BigInt.asUintN(52, view.getBigUint64(0));
  return biased === 0 ? [fraction, -1074] : [fraction | 0x10000000000000n, biased - 1075];
}

/**
 * Rounds `value` times 10^`power` to an integer, from the exact binary value with ties to even, and returns how many
 * digits that has. {@link writeRounded} writes them.
 */
export function roundScaled(value: number, power: number): number {
  rounded.digits = '';
  if (power >= 0 && power <= 22) {
    const scaled = value * POWERS_OF_TEN[power];
    const fraction = scaled - Math.floor(scaled);
    // A half is representable, so the product's one rounding can reach a tie but never cross it.
    if (scaled < 999999999 && fraction !== 0.5) {
      rounded.billions = 0;
      rounded.units = (scaled | 0) + Number(fraction > 0.5);
      return countDigits(rounded.units);
    }
  }
  return roundWidely(value, power) || roundExactly(value, power);
}

/** Up to 18 digits, without big integers. Declines with 0 for more, or if the value is too near a tie to tell. */
function roundWidely(value: number, power: number): number {
  if (power > WIDEST_POWER) return 0;
  scaleWidely(value, 0, power);
  const { high, low } = wide;
  if (!(high < 1.000001e18)) return 0;
  let billions = Math.floor(high / 1e9);
  // Exact, as are the differences below wherever they are small.
  const rest = high - billions * 1e9;
  let units = Math.floor(rest + low);
  const pastHalf = rest - units - 0.5 + low;
  if (Math.abs(pastHalf) < 1e-9 && (power < 0 || power > 22)) return 0;
  if (pastHalf > 0 || (pastHalf === 0 && units & 1)) units++;
  const carry = units < 0 ? -1 : units >= 1e9 ? 1 : 0;
  billions += carry;
  rounded.billions = billions | 0;
  rounded.units = (units - carry * 1e9) | 0;
  return countDecimal(rounded.billions, rounded.units);
}

function roundExactly(value: number, power: number): number {
  const [mantissa, exponent] = decompose(value);
  const tens = Math.min(power, LAST_PLACE);
  const fives = 5n ** BigInt(Math.abs(tens));
  const twos = exponent + tens;
  const numerator = (tens > 0 ? mantissa * fives : mantissa) << BigInt(Math.max(twos, 0));
  const denominator = (tens < 0 ? fives : 1n) << BigInt(Math.max(-twos, 0));
  rounded.digits = divideToNearest(numerator, denominator).toString();
  return rounded.digits.length + power - tens;
}

/** Rounds `value`, which is above 0, to `count` significant digits, and returns the first one's power of ten. */
export function roundSignificant(value: number, count: number): number {
  view.setFloat64(0, value);
  // From the power of two and the top of the mantissa, which stands in for its logarithm and is never above it.
  const logarithm =
    value < 1e-300 ? Math.log10(value) : ((view.getInt32(0) - 0x3ff00000) / 0x100000) * Math.LOG10E * Math.LN2;
  // An estimate that is too low, or a carry, shows as an extra digit.
  let exponent = Math.floor(logarithm - 1e-9) | 0;
  while (roundScaled(value, count - 1 - exponent) > count) exponent++;
  return exponent;
}

/** Writes the `count` digits of the last rounding. */
export function writeRounded(bytes: Uint8Array, start: number, count: number): number {
  const { digits } = rounded;
  if (digits === '') return writeDecimal(bytes, start, rounded.billions, rounded.units, count);
  return writeRun(bytes, writeAscii(bytes, start, digits), 0x30, count - digits.length);
}
