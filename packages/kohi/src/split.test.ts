import fc from 'fast-check';
import { expect, it } from 'vitest';
import { string_split, text } from './index.js';

it('splits as JavaScript does', () => {
  const line = fc.string({ unit: fc.constantFrom(...'aé, \t'), maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(line, fc.boolean(), fc.boolean(), (value, trim, includeEmpty) => {
      const parts = value.split(',').map((part) => (trim ? part.trim() : part));
      const expected = parts.filter((part) => includeEmpty || part !== '');
      const entries: Uint8Array[] = [];
      expect(string_split(value, ',', entries, trim, includeEmpty)).toBe(expected.length);
      expect(entries.map(text)).toEqual(expected);
    }),
  );
});

it('refuses a frozen array', () => {
  const frozen = Object.freeze([]) as never;
  expect(() => string_split('a', ',', frozen, false, false)).toThrow(expect.objectContaining({ code: 'ERR_ARGUMENT' }));
});
