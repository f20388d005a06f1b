import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cstr, string_copy, string_mid, string_trim, text } from './index.js';

const ascii = fc.string({ unit: fc.constantFrom(...'ab \t\n\v\f\r'), maxLength: 80, size: 'max' });

it('trims ASCII text as JavaScript does', () => {
  fc.assert(fc.property(ascii, (value) => text(string_trim(cstr(value))) === value.trim()));
});

it('takes a part of a string in place', () => {
  fc.assert(
    fc.property(ascii, fc.nat(90), fc.integer({ min: -2, max: 90 }), (value, start, length) => {
      const memory = cstr(value);
      string_mid(memory, memory, start, length);
      expect(text(memory)).toBe(value.slice(start, length < 0 ? undefined : start + length));
    }),
  );
});

it('refuses a detached destination', () => {
  const dest = cstr('wall');
  structuredClone(dest, { transfer: [dest.buffer] });
  expect(() => string_copy(dest, '')).toThrow(expect.objectContaining({ code: 'ERR_ARGUMENT' }));
});
