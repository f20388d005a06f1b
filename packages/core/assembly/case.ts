import { flipLetters } from './letters';
import { INPUT } from './memory';

export function flipCase(length: i32, firstLetter: i32): void {
  for (let i = 0; i < length; i += 32) {
    v128.store(i, flipLetters(v128.load(i, INPUT), firstLetter), INPUT);
    v128.store(i, flipLetters(v128.load(i, INPUT + 16), firstLetter), INPUT + 16);
  }
}
