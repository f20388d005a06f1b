import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { setKernelPath } from '../kernels/path.js';
import { codePointAtByte } from './borrow-at.js';
import { measureCString } from './c-string.js';
import { equalTexts, findInText, utf8Length } from './js-string.js';

afterEach(() => void setKernelPath('auto'));

const unit = fc.constantFrom('a', 'a', 'b', '\0', 'é', '€', '\ufffd', '😀', '😁', '\ud83d', '\ude00', '\ude01');
const anyText = (maxLength) => fc.string({ unit, maxLength, size: 'max' });
const encode = (text) => Buffer.from(new TextEncoder().encode(text));
const cString = (text) => {
  const bytes = encode(`${text}\0`);
  return bytes.subarray(0, bytes.indexOf(0));
};

test.each(['auto', 'plain'] as const)('a string is measured as its bytes are, on the %s path', (path) => {
  setKernelPath(path);
  fc.assert(
    fc.property(anyText(30), (text) => {
      expect([utf8Length(text), measureCString('f', text)]).toEqual([encode(text).length, cString(text).length]);
    }),
  );
});

test('strings are equal when their bytes are, wherever they differ', () => {
  const padding = fc.oneof(anyText(2), fc.constant('0123456789'));
  fc.assert(
    fc.property(padding, anyText(2), anyText(2), padding, (head, one, other, tail) => {
      const [a, b] = [head + one + tail, head + other + tail];
      return equalTexts(a, b) === cString(a).equals(cString(b));
    }),
    { numRuns: 5000 },
  );
});

test('a search finds what a search of the bytes does, or declines an odd needle', () => {
  fc.assert(
    fc.property(anyText(12), anyText(2), (text, needle) => {
      const expected = /^[abé€]*$/.test(needle) ? cString(text).indexOf(encode(needle)) : undefined;
      return findInText(text, needle) === expected;
    }),
    { numRuns: 3000 },
  );
});

test('codePointAtByte reads what the bytes hold, at any offsets in any order', () => {
  fc.assert(
    fc.property(anyText(12), fc.array(fc.nat(30), { size: 'medium' }), (text, offsets) => {
      const bytes = encode(`${text}\0`);
      for (const offset of [...offsets, ...bytes.keys()]) {
        const expected = bytes[offset] >> 6 === 2 ? -1 : bytes.subarray(offset).toString().codePointAt(0);
        expect(codePointAtByte(text, offset)).toBe(expected);
      }
    }),
  );
});
