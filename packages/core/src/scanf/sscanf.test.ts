import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CharstarError, cstr, ref, sscanf, strtod, strtoll, text } from '../index.js';
import { scanFloats } from './floats.js';

test('strtod agrees with Number on long decimals', () => {
  const digits = fc.string({ unit: fc.constantFrom(...'0123456789'), minLength: 1, maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(digits, digits, fc.integer({ min: -370, max: 320 }), (whole, fraction, exponent) => {
      const decimal = `${whole}.${fraction}e${exponent}`;
      expect(strtod(decimal)).toBe(Number(decimal));
    }),
  );
});

test('a digit far beyond a tie still decides it', () => {
  const tie = `9007199254740993.${'0'.repeat(2000)}`;
  expect([strtod(tie), strtod(`${tie}1`)]).toEqual([2 ** 53, 2 ** 53 + 2]);
});

test('a number is read whole wherever a long string is cut for encoding', () => {
  for (let spaces = 225; spaces < 270; spaces++) {
    const input = `${' '.repeat(spaces)}-12.5e+2 infinity${' x'.repeat(600)}`;
    const [first, second, end] = [ref(0), ref(0), ref(0)];
    expect([sscanf(input, '%f%f', first, second), first.value, second.value]).toEqual([2, -1250, Infinity]);
    const floats = new Float64Array(3);
    expect([scanFloats('f', input, floats, 3), ...floats]).toEqual([2, -1250, Infinity, 0]);
    expect([strtod(input, end), end.value, strtoll(input, null, 0)]).toEqual([-1250, spaces + 8, -12n]);
  }
});

test('a destination may be the input', () => {
  const line = cstr('one two');
  const other = cstr('', 8);
  expect(sscanf(line, '%s %s', line.subarray(4), other)).toBe(2);
  expect([text(line), text(other)]).toEqual(['one one', 'two']);
});

test('any format either scans or is refused with nothing assigned', () => {
  const piece = fc.constantFrom(...'%%%%*$12hldisfcxn[]^- a', '2000000000');
  const input = fc.string({ unit: fc.constantFrom(...'01 -xe.a]é') });
  fc.assert(
    fc.property(fc.string({ unit: piece }), input, fc.array(fc.boolean(), { maxLength: 3 }), (pattern, line, kinds) => {
      const make = () => kinds.map((isText) => (isText ? new Uint8Array(3).fill(0xaa) : ref(7)));
      const outs = make();
      let count = -1;
      try {
        count = sscanf(line, pattern, ...outs);
      } catch (error) {
        expect(error).toBeInstanceOf(CharstarError);
        expect(outs).toEqual(make());
      }
      expect(count).toBeLessThanOrEqual(pattern.split('%').length - 1);
    }),
    { numRuns: 10 * fc.readConfigureGlobal().numRuns },
  );
});
