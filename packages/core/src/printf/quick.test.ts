import fc from 'fast-check';
import { expect, test } from 'vitest';
import { snprintf } from './printf.js';

const integer = fc.oneof(
  fc.integer({ min: -99, max: 99 }),
  fc.integer(),
  fc.maxSafeInteger(),
  fc.constantFrom(-0, 2 ** 31, -(2 ** 31)),
);
const real = fc.oneof(
  fc.double(),
  fc.tuple(fc.integer(), fc.constantFrom(1, 8, 1000, 1024, 1e9)).map(([digits, scale]) => digits / scale),
  fc.constantFrom(-0, -1e-12, 0.9999999999, 999999999.9999999, 1e9),
);
const conversion = fc.tuple(
  fc.constantFrom('', '=', 'x'.repeat(48), 'y'.repeat(49)),
  fc.constantFrom('', '', '0', '5', '012', '48', '49'),
  fc.oneof(
    fc.tuple(fc.constantFrom('d', 'i', 'u', 'x', 'X', 'ld', 'lu', 'llx'), integer),
    fc.tuple(fc.constantFrom('f', '.1f', '.3f', '.9f', '.10f', '.0f'), real),
    fc.tuple(
      fc.constant('s'),
      fc.string({ unit: fc.constantFrom(...'aaaaaaaaaaaaaaab\x7f\x80\0'), maxLength: 50, size: 'max' }),
    ),
  ),
);

test('the quick writers leave the same memory as the general code', () => {
  fc.assert(
    fc.property(fc.array(conversion, { maxLength: 3 }), fc.nat(150), (conversions, size) => {
      // The ' flag changes nothing in the C locale, but keeps a conversion from the quick writers.
      const [quick, general] = ['', "'"].map((flag) => {
        const memory = Buffer.alloc(160, 0xaa);
        const format = conversions.map(([before, width, [tail]]) => `${before}%${flag}${width}${tail}`).join('');
        const length = snprintf(memory, size, `${format}!`, ...conversions.map(([, , [, value]]) => value));
        return [length, memory.toString('latin1')];
      });
      expect(quick).toEqual(general);
    }),
    { numRuns: 25 * fc.readConfigureGlobal().numRuns },
  );
});
