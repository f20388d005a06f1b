import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hallocString, rapidncmp, rapidStringscmp, rapidstrcmp } from './index.js';

const word = fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 3 });

test('rapidstrcmp gives -1, the first difference, or 0', () => {
  fc.assert(
    fc.property(word, word, (a, b) => {
      const difference = [...a].findIndex((letter, i) => letter !== b[i]);
      expect(rapidstrcmp(hallocString(a), hallocString(b))).toBe(a.length === b.length ? Math.max(difference, 0) : -1);
    }),
  );
});

test('the searches agree with indexOf', () => {
  fc.assert(
    fc.property(word, fc.array(word), (wanted, words) => {
      const members = words.map((each) => hallocString(each));
      expect(rapidncmp(wanted, words.length, members)).toBe(words.indexOf(wanted));
      expect(rapidStringscmp(hallocString(wanted), { members })).toBe(words.indexOf(wanted));
    }),
  );
});
