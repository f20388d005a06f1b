import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bytes_to_codepoint, ref, string_length, string_utf8_length } from './index.js';

const unicode = fc.string({ unit: 'binary', maxLength: 200, size: 'max' }).map((value) => value.replaceAll('\0', ''));

it('counts and decodes valid text as JavaScript does', () => {
  fc.assert(
    fc.property(unicode, (value) => {
      const expected = Array.from(value, (character) => character.codePointAt(0));
      for (const form of [value, Buffer.from(value)]) {
        const [code, advance, length] = [ref(0), ref(0), string_length(form)];
        const decoded: number[] = [];
        for (let at = 0; at < length && bytes_to_codepoint(form, at, code, advance); at += advance.value) {
          decoded.push(code.value);
        }
        expect(decoded).toEqual(expected);
        expect(string_utf8_length(form)).toBe(expected.length);
      }
    }),
  );
});

it('accepts exactly the sequences that Node finds valid', () => {
  const edges = fc.constantFrom(0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0);
  fc.assert(
    fc.property(fc.integer({ min: 0x7f, max: 0xff }), fc.array(edges, { maxLength: 4 }), (lead, rest) => {
      const bytes = Uint8Array.of(lead, ...rest);
      const advance = ref(9);
      const length = [1, 2, 3, 4].find((end) => isUtf8(bytes.subarray(0, end))) ?? 0;
      expect([bytes_to_codepoint(bytes, 0, ref(0), advance), advance.value]).toEqual([length > 0, length]);
    }),
    { numRuns: 3000 },
  );
});
