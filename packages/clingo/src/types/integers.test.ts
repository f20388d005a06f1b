import fc from 'fast-check';
import { expect, it } from 'vitest';
import { recorder_c_, write_c_ } from '../index.js';

it('prints the digits of BigInt at every width and base', () => {
  const value = fc.oneof(fc.bigInt(-(2n ** 65n), 2n ** 65n), fc.maxSafeInteger(), fc.integer());
  const base = fc.constantFrom(['d', 10] as const, ['x', 16] as const, ['o', 8] as const, ['B', 2] as const);
  fc.assert(
    fc.property(value, fc.constantFrom(8, 16, 32, 64), base, (integer, bits, [letter, radix]) => {
      const signed = BigInt.asIntN(bits, BigInt(integer)).toString(radix);
      const unsigned = BigInt.asUintN(bits, BigInt(integer)).toString(radix);
      const rec = recorder_c_(256);
      write_c_(rec, `{i${bits}:${letter}} {u${bits}:${letter}} {i${bits}:0${letter}}`, integer, integer, integer);
      expect(String(rec)).toBe(`${signed} ${unsigned} ${radix === 10 ? signed : unsigned}`);
    }),
    { numRuns: 1000 },
  );
});
