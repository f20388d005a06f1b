import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cstr, ref, string_append_int, string_to_f64, string_to_i16, string_to_i64 } from '../index.js';

it('reads back any integer that was appended, wrapped to its width', () => {
  fc.assert(
    fc.property(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (value) => {
      const [digits, wide, narrow] = [cstr('', 32), ref(0n), ref(0)];
      string_append_int(digits, ' ', value);
      expect(string_to_i64(digits, wide) && string_to_i16(digits, narrow)).toBe(true);
      expect([wide.value, narrow.value]).toEqual([value, Number(BigInt.asIntN(16, value))]);
    }),
  );
});

it('reads back any double that JavaScript prints', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true }), (value) => {
      const out = ref(Number.NaN);
      return string_to_f64(String(value), out) && out.value === value;
    }),
  );
});
