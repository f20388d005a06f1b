import { each } from './constants';
import { flipLetters, LETTER_BOUND } from './letters';
import { INPUT } from './memory';

export function flipCase(length: i32, firstLetter: i32): void {
  const shift = each(128 - firstLetter);
  const bound = each(LETTER_BOUND);
  const caseBit = each(0x20);
  for (let i = 0; i < length; i += 32) {
    v128.store(i, inline.always(flipLetters(v128.load(i, INPUT), shift, bound, caseBit)), INPUT);
    v128.store(i, inline.always(flipLetters(v128.load(i, INPUT + 16), shift, bound, caseBit)), INPUT + 16);
  }
}
