import { each } from './constants';
import { INPUT, OUTPUT } from './memory';

export function encodeHex(length: i32, upper: bool): void {
  const digits = upper
    ? i8x16(48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 65, 66, 67, 68, 69, 70)
    : i8x16(48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 97, 98, 99, 100, 101, 102);
  const nibble = each(15);
  for (let i = 0; i < length; i += 16) {
    const bytes = v128.load(i, INPUT);
    const high = i8x16.swizzle(digits, v128.and(i16x8.shr_u(bytes, 4), nibble));
    const low = i8x16.swizzle(digits, v128.and(bytes, nibble));
    v128.store(2 * i, i8x16.shuffle(high, low, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23), OUTPUT);
    v128.store(
      2 * i,
      i8x16.shuffle(high, low, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31),
      OUTPUT + 16,
    );
  }
}

/** Returns how many leading bytes are hex digits. */
export function decodeHex(length: i32): i32 {
  for (let i = 0; i < length; i += 16) {
    const bytes = v128.load(i, INPUT);
    const digit = i8x16.sub(bytes, i8x16.splat(0x30));
    const letter = i8x16.sub(v128.or(bytes, i8x16.splat(0x20)), i8x16.splat(0x61));
    const isDigit = i8x16.le_u(digit, i8x16.splat(9));
    const nibbles = v128.bitselect(digit, i8x16.add(letter, i8x16.splat(10)), isDigit);
    const pairs = v128.and(v128.or(i16x8.shl(nibbles, 4), i16x8.shr_u(nibbles, 8)), i16x8.splat(0xff));
    v128.store(i >> 1, i8x16.narrow_i16x8_u(pairs, pairs), OUTPUT);
    const others = i8x16.bitmask(v128.or(isDigit, i8x16.le_u(letter, i8x16.splat(5)))) ^ 0xffff;
    if (others !== 0) return min(i + ctz(others), length);
  }
  return length;
}
