import fc from 'fast-check';
import { expect, it } from 'vitest';
import { type CString, cmp_string_c, eq_string_c, hash_string_c, make_string_c } from '../index.js';

const make = (value: string): CString => make_string_c(value) as CString;
const signed = (value: string): Int8Array => Int8Array.from(Buffer.from(value));

it('orders by signed bytes', () => {
  const word = fc.string({ unit: fc.constantFrom('a', '\0', 'é', '€'), maxLength: 3 });
  const key = (value: string): Uint8Array => Uint8Array.from(signed(value), (byte) => byte + 128);
  fc.assert(
    fc.property(word, word, (a, b) => {
      expect(cmp_string_c(make(a), make(b))).toBe(Buffer.compare(key(a), key(b)));
      expect(eq_string_c(make(a), make(b))).toBe(a === b);
    }),
    { numRuns: 300 },
  );
});

it('hashes as 64-bit arithmetic does', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 100, size: 'max' }), (value) => {
      const expected = signed(value).reduce((hash, byte) => BigInt.asUintN(64, hash * 33n + BigInt(byte)), 5381n);
      expect(hash_string_c(make(value))).toBe(expected);
    }),
  );
});
