import { each } from './constants';
import { flipLetters, LETTER_BOUND } from './letters';
import { INPUT, OUTPUT } from './memory';

export function commonPrefix(length: i32, ignoreCase: bool): i32 {
  const shift = each(128 - 0x41);
  const bound = each(LETTER_BOUND);
  const caseBit = each(ignoreCase ? 0x20 : 0);
  for (let i = 0; i < length; i += 16) {
    const a = inline.always(flipLetters(v128.load(i, INPUT), shift, bound, caseBit));
    const b = inline.always(flipLetters(v128.load(i, OUTPUT), shift, bound, caseBit));
    const differences = i8x16.bitmask(i8x16.eq(a, b)) ^ 0xffff;
    if (differences !== 0) return min(i + ctz(differences), length);
  }
  return length;
}
