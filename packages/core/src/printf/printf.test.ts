import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BYTES, CharstarError, cstr, format, snprintf, strtod, text } from '../index.js';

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

test('a long argument may be the destination, or be changed by a later one', () => {
  const long = 'abcdefghij'.repeat(30);
  for (const size of [1000, 200]) {
    const line = cstr(long, 1000);
    expect(snprintf(line, size, '<%s|%d>', line, 7)).toBe(304);
    expect(text(line)).toBe(`<${long}|7>`.slice(0, size - 1));
  }
  const first = cstr(long);
  const spoiler = { [BYTES]: () => first.fill(0x78).subarray(0, 1) };
  expect(format('%s%s', first, spoiler)).toBe(`${long}x`);
  expect(snprintf(null, 0, '%s', cstr(long))).toBe(300);
  expect(format('%x', 255)).toBe('ff');
});

test('format gives the text of the bytes that snprintf writes', () => {
  const unit = fc.constantFrom(...'abcxyz é€', '\0', '\ud83d', '\ude00');
  const word = fc.oneof(fc.string(), fc.string({ unit }));
  const whole = fc.oneof(fc.integer({ min: -200, max: 200 }), fc.integer(), fc.constantFrom(-0, 2 ** 31, 0xc3, 0xa9));
  const field = fc.tuple(
    fc.constantFrom('', '', '=', 'é', 'abcde', '\ud83d', '%%'),
    fc.constantFrom('', '', '', '-', '0', '+'),
    fc.constantFrom('', '', '3', '12', '65'),
    fc.oneof(
      fc.tuple(fc.constantFrom('s', 's', '.3s', '.0s'), word),
      fc.tuple(fc.constant('.*s'), fc.integer({ min: -1, max: 9 }), word),
      fc.tuple(fc.constantFrom('d', 'i', 'u', 'c', 'ld', 'lu', 'hhd', '.3d'), whole),
    ),
  );
  fc.assert(
    fc.property(fc.array(field, { maxLength: 3 }), (fields) => {
      const pattern = fields.map(([before, flag, width, [tail]]) => `${before}%${flag}${width}${tail}`).join('');
      const args = fields.flatMap(([, , , [, ...values]]) => values);
      const memory = new Uint8Array(512);
      const length = snprintf(memory, 512, pattern, ...args);
      expect(format(pattern, ...args)).toBe(new TextDecoder().decode(memory.subarray(0, length)));
    }),
    { numRuns: 10 * fc.readConfigureGlobal().numRuns },
  );
});

test('a short text is the same as when a string object sends it the long way', () => {
  const unit = fc.constantFrom(...'abcdefghijklmnopqrstuvwxyzé€', '\0', '\ud83d', '\ude00');
  const length = fc.oneof(fc.nat(30), fc.integer({ min: 50, max: 100 }), fc.integer({ min: 505, max: 520 }));
  const word = length.chain((n) =>
    fc.oneof(fc.string({ minLength: n, maxLength: n }), fc.string({ unit, minLength: n, maxLength: n })),
  );
  const bytes = fc.tuple(word, fc.constantFrom(-1, 0, 1, 30, 600)).map(([content, spare]) => {
    const whole = new TextEncoder().encode(`${content}\0${'x'.repeat(Math.max(spare, 0))}`);
    return spare < 0 ? whole.subarray(0, -1) : whole;
  });
  const nearPower = fc.tuple(
    fc.constantFrom(2, 10),
    fc.nat(32),
    fc.integer({ min: -1, max: 1 }),
    fc.constantFrom(1, -1),
  );
  const whole = fc.oneof(
    fc.integer(),
    nearPower.map(([base, power, step, sign]) => sign * (base ** power + step)),
  );
  const field = fc.tuple(
    fc.constantFrom('', '=', 'abcd', 'abcdé', 'x'.repeat(700), '%5%'),
    fc.constantFrom('', '', '-', '0', '+'),
    fc.constantFrom('', '', '2', '4', '5', '8', '9', '30', '900'),
    fc.oneof(
      fc.tuple(fc.constantFrom('s', 's', '.3s', '.25s', '.100s'), fc.oneof(word, bytes)),
      fc.tuple(fc.constant('.*s'), fc.integer({ min: -1, max: 99 }), fc.oneof(word, bytes)),
      fc.tuple(fc.constantFrom('d', 'u', 'x', 'X', 'ld', 'lu', 'lx', 'hd'), whole),
    ),
  );
  const nothing = { [BYTES]: () => new Uint8Array(0) };
  fc.assert(
    fc.property(fc.array(field, { maxLength: 4 }), fc.constantFrom(1, 8, 21, 16384), (fields, size) => {
      const pattern = fields.map(([before, flag, width, [tail]]) => `${before}%${flag}${width}${tail}`).join('');
      const args = fields.flatMap(([, , , [, ...values]]) => values);
      const [short, long] = [0, 1].map(() => Buffer.alloc(size, 0xaa));
      expect(snprintf(short, size, pattern, ...args)).toBe(snprintf(long, size, `%s${pattern}`, nothing, ...args));
      expect(short.toString('latin1')).toBe(long.toString('latin1'));
    }),
    { numRuns: 10 * fc.readConfigureGlobal().numRuns },
  );
});

test.each([
  [['%s %5d', 'a', 'b'], 'argument 2, for %5d, is a string; expected an integer'],
  [['%2$.2f %1$s', 'a', 1n], 'argument 2, for %2$.2f, is a bigint; expected a number'],
  [['%d%%%-8s', 1, 2], 'argument 2, for %-8s, is 2; expected a string'],
  [['%.*s', 1.5, 'a'], 'argument 1, for the * of %.*s, is 1.5'],
  [['%c', 'é'], 'argument 1, for %c, is a string; expected an integer or one ASCII character'],
  [['%d %lu', 1], 'argument 2, for %lu, is missing'],
  [['%s', new ArrayBuffer(1)], 'write new Uint8Array(x))'],
  [['%s', new Int8Array(1)], 'is an Int8Array'],
  [[new Int8Array(1)], 'new Uint8Array(x.buffer, x.byteOffset, x.byteLength)'],
])('an error says where: %#', (args, message) => {
  expect(() => format(...args)).toThrow(message);
  expect(() => snprintf(null, 0, ...args)).toThrow(message);
});
