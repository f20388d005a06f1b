import { INPUT } from './memory';

export function findByte(length: i32, byte: i32): i32 {
  const wanted = i8x16.splat(byte as i8);
  for (let i = 0; i < length; i += 32) {
    const low = i8x16.bitmask(i8x16.eq(v128.load(i, INPUT), wanted));
    const hits = low | (i8x16.bitmask(i8x16.eq(v128.load(i, INPUT + 16), wanted)) << 16);
    if (hits !== 0) return min(i + ctz(hits), length);
  }
  return length;
}
