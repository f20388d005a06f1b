import type { ByteBuffer } from '../bytes/byte-buffer.js';
import { divideToNearest } from '../divide.js';
import { scaleByTen } from '../powers-of-ten.js';
import { appendDigits } from './digits.js';

// No double has a non-zero digit further right than this.
const LAST_PLACE = 1074;

let view: DataView | undefined;

/** Splits a finite `value` that is not negative into its 53-bit mantissa and the power of two of that integer. */
export function decompose(value: number): [mantissa: bigint, exponent: number] {
  view ??= new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  const biased = view.getUint16(0) >> 4;
  const fraction = BigInt.asUintN(52, view.getBigUint64(0));
  return biased === 0 ? [fraction, -1074] : [fraction | 0x10000000000000n, biased - 1075];
}

/** Appends the digits of `value` times 10^`power`, rounded from the exact binary value with ties to even. */
export function appendScaled(out: ByteBuffer, value: number, power: number): void {
  if (power >= -22 && power <= 22) {
    const scaled = scaleByTen(value, power);
    const whole = Math.floor(scaled);
    const fraction = scaled - whole;
    // Below 2^52 a half is representable, so the product's one rounding can reach a tie but never cross it.
    if (scaled < 0x10000000000000 && fraction !== 0.5) {
      appendDigits(out, fraction > 0.5 ? whole + 1 : whole, 10, false);
      return;
    }
  }
  appendScaledExactly(out, value, power);
}

function appendScaledExactly(out: ByteBuffer, value: number, power: number): void {
  const [mantissa, exponent] = decompose(value);
  const tens = Math.min(power, LAST_PLACE);
  const fives = 5n ** BigInt(Math.abs(tens));
  const twos = exponent + tens;
  const numerator = (tens > 0 ? mantissa * fives : mantissa) << BigInt(Math.max(twos, 0));
  const denominator = (tens < 0 ? fives : 1n) << BigInt(Math.max(-twos, 0));
  appendDigits(out, divideToNearest(numerator, denominator), 10, false);
  out.repeat(0x30, power - tens);
}

/** Appends the first `count` significant digits of `value`, rounded, and returns the first one's power of ten. */
export function appendSignificant(out: ByteBuffer, value: number, count: number): number {
  if (value === 0) {
    out.repeat(0x30, count);
    return 0;
  }
  const start = out.length;
  // The estimate is never too high; one that is too low, or a carry, shows as an extra digit.
  for (let exponent = Math.floor(Math.log10(value) - 1e-9); ; exponent++) {
    appendScaled(out, value, count - 1 - exponent);
    if (out.length - start === count) return exponent;
    out.length = start;
  }
}
