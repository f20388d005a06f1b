import fc from 'fast-check';
import { expect, it } from 'vitest';
import { string_index_of, string_index_of_str } from './index.js';

it('finds what Buffer.indexOf finds before the terminator, wherever a window ends', () => {
  const headLength = fc.oneof(fc.nat(4), fc.integer({ min: 2040, max: 2054 }), fc.integer({ min: 16376, max: 16490 }));
  const tail = fc.string({ unit: fc.constantFrom('a', 'a', 'b', 'b', '🚀', '\0'), maxLength: 10 });
  const needle = fc.string({ unit: fc.constantFrom('a', 'b', '🚀'), minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(headLength, tail, needle, (size, end, sought) => {
      const haystack = 'x'.repeat(size) + end;
      const visible = Buffer.from(haystack.replace(/\0.*/s, ''));
      for (const form of [haystack, Buffer.from(haystack)]) {
        expect(string_index_of_str(form, sought)).toBe(visible.indexOf(sought));
        expect(string_index_of(form, 'b')).toBe(visible.indexOf('b'));
        expect(string_index_of(form, 0x9a)).toBe(visible.indexOf(0x9a));
      }
    }),
    { numRuns: 1000 },
  );
});
