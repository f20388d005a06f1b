import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cstr, strings_equal, strings_equali, strings_nequal, strings_nequali } from './index.js';

const tail = fc.string({ unit: fc.constantFrom('a', 'A', 'é', 'É', '🚀', '\0', '\ud83d', '\ufffd'), maxLength: 4 });
const headLength = fc.oneof(fc.nat(4), fc.integer({ min: 2042, max: 2050 }), fc.integer({ min: 16378, max: 16386 }));

function prefix(value: string, length = Infinity): string {
  return Buffer.from(value).toString('latin1').replace(/\0.*/s, '').slice(0, length);
}

const fold = (value: string): string => value.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

it('compares as strncmp and strncasecmp do, wherever a window ends', () => {
  fc.assert(
    fc.property(headLength, tail, tail, fc.nat(8), (size, left, right, extra) => {
      const [a, b, length] = ['x'.repeat(size) + left, 'x'.repeat(size) + right, size + extra];
      for (const other of [b, Buffer.from(b), cstr(b, 20_000)]) {
        expect(strings_equal(a, other)).toBe(prefix(a) === prefix(b));
        expect(strings_equali(other, a)).toBe(fold(prefix(a)) === fold(prefix(b)));
        expect(strings_nequal(other, a, length)).toBe(prefix(a, length) === prefix(b, length));
        expect(strings_nequali(a, other, length)).toBe(fold(prefix(a, length)) === fold(prefix(b, length)));
      }
    }),
    { numRuns: 500 },
  );
});
