import { stageWords } from './stage.js';

// Digits are worked out four at a time, one in each byte of a word, with the first in the lowest byte.

const words = stageWords;
const ZEROS = 0x30303030;

/** Stages `value`, from 0 to 2^31 - 1, in at least `least` decimal digits; that is up to 8. */
export function stageDecimal(start: number, value: number, least: number): number {
  return value < 10000 && least <= 4 ? stageFour(start, value, least) : stageMore(start, value, least);
}

function stageMore(start: number, value: number, least: number): number {
  const high = (value / 10000) | 0;
  // Going back through `stageDecimal` gives the same digits, but makes long numbers slower.
  const at = high < 10000 ? stageFour(start, high, least - 4) : stageMore(start, high, 0);
  return stageFour(at, (value - Math.imul(high, 10000)) | 0, 4);
}

/** Stages a safe integer of 2^31 or more in decimal. */
export function stageLongDecimal(start: number, value: number): number {
  const high = Math.floor(value / 1e8);
  return stageMore(stageDecimal(start, high | 0, 0), (value - high * 1e8) | 0, 8);
}

function stageFour(start: number, value: number, least: number): number {
  // Divisions by 100 and by 10, exact in these ranges.
  const hundreds = (value * 5243) >> 19;
  const pairs = hundreds | ((value - hundreds * 100) << 16);
  const tens = ((pairs * 103) >> 10) & 0x000f000f;
  const digits = tens | ((pairs - tens * 10) << 8);
  const needed = digits | (least > 1 ? 1 << (32 - 8 * least) : 0x1000000);
  const skippedBits = (31 - Math.clz32(needed & -needed)) & 24;
  words.setInt32(start, (digits | ZEROS) >> skippedBits, true);
  return start + 4 - (skippedBits >> 3);
}

/** Stages 32 `bits` in at least `least` hexadecimal digits; that is up to 8. */
export function stageHex(start: number, bits: number, least: number, upper: boolean): number {
  const count = Math.max((35 - Math.clz32(bits | 1)) >> 2, least);
  const leading = bits << (32 - 4 * count);
  words.setInt32(start, hexDigits(leading >> 16, upper), true);
  if (count > 4) words.setInt32(start + 4, hexDigits(leading, upper), true);
  return start + count;
}

/** Stages a safe integer above 0 as `%p` prints it. */
export function stagePointer(start: number, address: number): number {
  words.setInt16(start, 0x7830, true);
  const high = (address / 0x100000000) | 0;
  if (high === 0) return stageHex(start + 2, address | 0, 0, false);
  return stageHex(stageHex(start + 2, high, 0, false), address | 0, 8, false);
}

function hexDigits(bits: number, upper: boolean): number {
  const pairs = ((bits >> 8) & 0xff) | ((bits & 0xff) << 16);
  const digits = ((pairs >> 4) & 0x000f000f) | ((pairs & 0x000f000f) << 8);
  const letters = ((digits + 0x06060606) >> 4) & 0x01010101;
  return (digits + ZEROS + Math.imul(letters, upper ? 7 : 39)) | 0;
}
