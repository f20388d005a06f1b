import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CharstarError, cstr, format, snprintf, strtod, text } from '../index.js';

const finite = fc.double({ noNaN: true, noDefaultInfinity: true });

test('%.17g and %a lose nothing', () => {
  fc.assert(
    fc.property(finite, (value) => {
      expect(Number(format('%.17g', value))).toBe(value);
      expect(strtod(format('%a', value))).toBe(value);
      expect(strtod(format('%La', value))).toBe(value);
    }),
  );
});

test('%f agrees with toFixed, which is exact too except at ties', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1 }), fc.nat(12), fc.nat(20), (digits, scale, places) => {
      const value = digits / 10 ** scale;
      fc.pre(!/^50*$/.test(value.toFixed(100).split('.')[1].slice(places)));
      expect(format('%.*f', places, value)).toBe(value.toFixed(places));
    }),
  );
});

test('64-bit integers agree with BigInt', () => {
  fc.assert(
    fc.property(fc.bigInt(-(2n ** 65n), 2n ** 65n), fc.nat(64), (wide, shift) => {
      const value = wide >> BigInt(shift);
      const unsigned = BigInt.asUintN(64, value);
      expect(format('%1$lld %1$llx %1$llo', value)).toBe(
        `${BigInt.asIntN(64, value)} ${unsigned.toString(16)} ${unsigned.toString(8)}`,
      );
    }),
  );
});

test('an argument may be the destination', () => {
  const line = cstr('ab', 16);
  snprintf(line, 16, '[%s|%s]', line, line);
  expect(text(line)).toBe('[ab|ab]');
});

test('any format either prints within its size or is refused with nothing written', () => {
  const piece = fc.constantFrom(...'%%%%-+ #0*.$19hlLdsfgacpxn\xe9', '2000000000');
  const argument = fc.oneof(
    fc.integer({ min: -40, max: 40 }),
    fc.double(),
    fc.string(),
    fc.bigInt(),
    fc.constant(null),
  );
  fc.assert(
    fc.property(fc.string({ unit: piece }), fc.array(argument, { maxLength: 4 }), (pattern, args) => {
      const memory = new Uint8Array(12).fill(0xaa);
      let length = -1;
      try {
        length = snprintf(memory, 8, pattern, ...args);
      } catch (error) {
        expect(error).toBeInstanceOf(CharstarError);
      }
      expect(memory.subarray(Math.min(length, 7) + 1).every((byte) => byte === 0xaa)).toBe(true);
      if (length >= 0) expect(memory[Math.min(length, 7)]).toBe(0);
    }),
    { numRuns: 10 * fc.readConfigureGlobal().numRuns },
  );
});
