import fc from 'fast-check';
import { expect, it } from 'vitest';
import { recorder_c_, write_double_c, write_float_c } from '../index.js';

const finite = { noNaN: true, noDefaultInfinity: true };

function written(write: typeof write_double_c, value: number, format: string): string {
  const rec = recorder_c_(128);
  write(rec, value, format);
  return String(rec);
}

it('prints enough digits by default to give the value back', () => {
  fc.assert(
    fc.property(fc.double(finite), fc.float(finite), (double, float) => {
      expect(Number(written(write_double_c, double, ''))).toBe(double);
      expect(Math.fround(Number(written(write_float_c, float, '')))).toBe(float);
    }),
  );
});

it('shows fields from which a double can be rebuilt', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true }), (value) => {
      const fields = Array.from(written(write_double_c, value, 'dbg').matchAll(/=(\w+)/g), ([, hex]) => `0x${hex}`);
      const [sign = 0n, exponent = 0n, mantissa = 0n] = fields.map(BigInt);
      expect(new Float64Array(BigUint64Array.of((sign << 63n) | (exponent << 52n) | mantissa).buffer)[0]).toBe(value);
    }),
  );
});
