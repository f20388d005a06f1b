import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  type CString,
  left_string_c,
  make_string_c,
  mid_string_c,
  new_sub_string_c,
  right_string_c,
  string_length_c,
} from '../index.js';

it.each([12, 1000])('slices valid text of up to %i code points as an array of them', (maxLength) => {
  const runeList = fc.array(fc.constantFrom('a', '\0', 'ß', '€', '🚀'), { maxLength, size: 'max' });
  fc.assert(
    fc.property(runeList, fc.nat(maxLength + 1), fc.nat(maxLength + 1), (runes, from, to) => {
      const str = make_string_c(runes.join('')) as CString;
      const part = (start: number, end?: number): string => runes.slice(start, end).join('');
      expect(string_length_c(str)).toBe(runes.length);
      expect(String(left_string_c(str, to))).toBe(part(0, to));
      expect(String(mid_string_c(str, from))).toBe(part(from));
      expect(String(right_string_c(str, to))).toBe(part(Math.max(runes.length - to, 0)));
      expect(String(new_sub_string_c(str, from, to))).toBe(to > runes.length ? '' : part(from, to));
    }),
    { numRuns: 500 },
  );
});
