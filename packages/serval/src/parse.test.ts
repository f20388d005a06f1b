import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ref, StringDescr_parseUInt } from './index.js';

test('it accepts exactly the digit strings that fit 32 bits', () => {
  const input = fc.oneof(fc.bigInt(-9n, 2n ** 33n).map(String), fc.stringMatching(/^[0-9 +a]{0,4}$/));
  fc.assert(
    fc.property(input, (digits) => {
      const value = ref(-1);
      const valid = /^\d+$/.test(digits) && Number(digits) < 2 ** 32;
      expect([StringDescr_parseUInt(digits, value), value.value]).toEqual([valid, valid ? Number(digits) : -1]);
    }),
  );
});
