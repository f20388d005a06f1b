import { flipLetters } from './letters';
import { INPUT, OUTPUT } from './memory';

export function commonPrefix(length: i32, ignoreCase: bool): i32 {
  for (let i = 0; i < length; i += 16) {
    let a = v128.load(i, INPUT);
    let b = v128.load(i, OUTPUT);
    if (ignoreCase) {
      a = flipLetters(a, 0x41);
      b = flipLetters(b, 0x41);
    }
    const differences = i8x16.bitmask(i8x16.eq(a, b)) ^ 0xffff;
    if (differences !== 0) return min(i + ctz(differences), length);
  }
  return length;
}
