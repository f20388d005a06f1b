import { each, repeated } from './constants';
import { INPUT, OUTPUT } from './memory';

export function encodeBase64(length: i32): void {
  // What to add to a value to get its digit, by range: capitals, small letters, ten digits, `+` and `/`.
  const offsets = v128.load(memory.data<i8>([65, 71, -4, -4, -4, -4, -4, -4, -4, -4, -4, -4, -19, -16, 0, 0]));
  // Each group of bytes a, b, c becomes the 16-bit halves ab and bc.
  const spread = v128.load(memory.data<i8>([1, 0, 2, 1, 4, 3, 5, 4, 7, 6, 8, 7, 10, 9, 11, 10]));
  const firstBits = repeated(0x3f);
  const thirdBits = repeated(0x3f0000);
  const otherBits = repeated(0x3f03f0);
  const otherShifts = repeated(0x1000010);
  const lastCapital = each(25);
  const lastLetter = each(51);
  for (let from = 0, to = 0; from < length; from += 12, to += 16) {
    const halves = i8x16.swizzle(v128.load(from, INPUT), spread);
    const first = v128.and(i32x4.shr_u(halves, 10), firstBits);
    const third = v128.and(i32x4.shr_u(halves, 6), thirdBits);
    const values = v128.or(v128.or(first, third), i16x8.mul(v128.and(halves, otherBits), otherShifts));
    const range = i8x16.sub(i8x16.sub_sat_u(values, lastLetter), i8x16.gt_s(values, lastCapital));
    v128.store(to, i8x16.add(values, i8x16.swizzle(offsets, range)), OUTPUT);
  }
}

/** Returns how many leading bytes are base64 digits. */
export function decodeBase64(length: i32): i32 {
  // Each high nibble has a class bit, and each low nibble lists the classes in which it makes no digit.
  const classOfHigh = v128.load(memory.data<i8>([1, 1, 2, 4, 8, 16, 8, 16, 1, 1, 1, 1, 1, 1, 1, 1]));
  const refusedByLow = v128.load(memory.data<i8>([11, 3, 3, 3, 3, 3, 3, 3, 3, 3, 7, 21, 23, 23, 23, 21]));
  // By high nibble, except that `/` uses the entry before that of `+`.
  const offsets = v128.load(memory.data<i8>([0, 16, 19, 4, -65, -65, -71, -71, 0, 0, 0, 0, 0, 0, 0, 0]));
  const pack = v128.load(memory.data<i8>([2, 1, 0, 6, 5, 4, 10, 9, 8, 14, 13, 12, 0, 0, 0, 0]));
  const nibble = each(15);
  const slash = each(0x2f);
  const pairBits = repeated(0x0fff0fff);
  const pairWeights = repeated(0x11000);
  for (let from = 0, to = 0; from < length; from += 16, to += 12) {
    const bytes = v128.load(from, INPUT);
    const high = v128.and(i16x8.shr_u(bytes, 4), nibble);
    const refused = v128.and(i8x16.swizzle(classOfHigh, high), i8x16.swizzle(refusedByLow, v128.and(bytes, nibble)));
    const values = i8x16.add(bytes, i8x16.swizzle(offsets, i8x16.add(high, i8x16.eq(bytes, slash))));
    const pairs = v128.and(v128.or(i16x8.shl(values, 6), i16x8.shr_u(values, 8)), pairBits);
    v128.store(to, i8x16.swizzle(i32x4.dot_i16x8_s(pairs, pairWeights), pack), OUTPUT);
    if (v128.any_true(refused)) return min(from + ctz(i8x16.bitmask(i8x16.ne(refused, i8x16.splat(0)))), length);
  }
  return length;
}
