// Fuzzes the placeholder parser and all 19 format parsers. SEED and RUNS explore further.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  type ByteLike,
  CharstarError,
  type c_write_va_arg,
  closed_range_c_,
  type cRecorder,
  cstr,
  record_chars_c,
  recorded_chars_c,
  recorder_c_,
  rune_c,
  type WriteArgument,
  write_c,
  write_c_,
  write_format_arg_c,
} from '../index.js';

const runs = { numRuns: 15 * fc.readConfigureGlobal().numRuns };

function started(space: number): cRecorder {
  const rec = recorder_c_(space + 2);
  record_chars_c(rec, 'ok');
  return rec;
}

const INTEGER = ['+', '0', 'd x X o b B', 'q Q', '(', '9 +03 -1 32767 32768', 'l c r', '. } ^ é', ')'];
const FLOAT = ['+', 'f e E g G x X dbg', '. .3 .-1 .125 .126 .32767', ...INTEGER.slice(3)];
const DUMP = ['x X', '/', '0 2 65536', 'c', '/0 /3 /256'];
const TEXT = ['s q Q e'];

/** For each type: the parts of its grammar in order, each with its alternatives, and some values. */
const TYPES: Record<string, [string[], WriteArgument[]]> = {
  bool: [['l U Cc'], [true, false]],
  b: [['x X b B'], [11, -1]],
  bs: [DUMP, ['', 'fig\0tree']],
  c: [['c q Q'], ['k', 0]],
  cs: [TEXT, ['', '"a\\\n\0']],
  d: [FLOAT, [0.3, -1e200, Number.NaN]],
  f: [FLOAT, [0.1, -Infinity]],
  r: [['s q Q n html htmlx u8'], [rune_c('€'), rune_c('')]],
  rec: [['cs bs', '/', 'e X', '/2c'], [started(0)]],
  rng: [['c o co oc dbg', '/.. /, /; /| /'], [closed_range_c_(-3, 2n ** 63n - 1n)]],
  s: [TEXT, ['{i8}', 'é\t']],
};
for (const name of ['i8', 'i16', 'i32', 'i64', 'u8', 'u16', 'u32', 'u64'])
  TYPES[name] = [INTEGER, [0, -407, 2n ** 63n]];

const noise = fc.string({ unit: fc.constantFrom(...'{{}}^:/.(0 é') });

/** A type, a value for it, and a format that is in its grammar or close to it. */
const placeholder = fc.constantFrom(...Object.entries(TYPES)).chain(([type, [grammar, values]]) => {
  const parts = grammar.map((part) => fc.constantFrom(...part.split(' ')));
  const format = fc
    .tuple(fc.tuple(...parts), fc.nat(grammar.length), fc.nat(2 * grammar.length), fc.option(noise, { freq: 2 }))
    .map(([chosen, start, end, extra]) => chosen.slice(start, end).join('') + (end % 4 === 0 ? (extra ?? '') : ''));
  return fc.record({ type: fc.constant(type), format, value: fc.constantFrom(...values) });
});

const space = fc.oneof(fc.nat(12), fc.nat(300));

/** The result or error code of a call and what it left, after checking what must hold for every call. */
function outcome(size: number, write: (rec: cRecorder) => boolean): { result: unknown; err: number; bytes: number[] } {
  const rec = started(size);
  let result: boolean | string;
  try {
    result = write(rec);
  } catch (error) {
    if (!(error instanceof CharstarError)) throw error;
    expect([rec.pos, rec.err]).toEqual([2, 0]);
    result = error.code;
  }
  expect([rec.pos + rec.space, String(rec).slice(0, 2)]).toEqual([size + 2, 'ok']);
  return { result, err: rec.err, bytes: Array.from(recorded_chars_c(rec).v) };
}

it('writes a placeholder as its type function does', () => {
  fc.assert(
    fc.property(placeholder, space, ({ type, format, value }, size) => {
      fc.pre(Buffer.byteLength(format) <= 32);
      const direct = outcome(size, (rec) => write_format_arg_c(rec, [value], type, format));
      const escaped = format.replace(/[\^}]/g, '^$&');
      const err = direct.result === false ? direct.err || 3 : direct.err;
      expect(outcome(size, (rec) => write_c_(rec, `{${type}:${escaped}}`, value))).toEqual({ ...direct, err });
    }),
    runs,
  );
});

it('gives one outcome for any format, as a string, as bytes and through a callback', () => {
  const forward: c_write_va_arg = (...args) => write_format_arg_c(...args);
  fc.assert(
    fc.property(fc.array(placeholder, { maxLength: 4 }), noise, noise, space, (fields, before, after, size) => {
      const template = before + fields.map(({ type, format }) => `{${type}:${format}}`).join(after);
      const values = fields.map(({ value }) => value);
      const run = (format: ByteLike) => outcome(size, (rec) => write_c_(rec, format, ...values));
      const expected = run(template);
      expect(run(cstr(template))).toEqual(expected);
      expect(outcome(size, (rec) => write_c(rec, forward, values.length + 1, template, ...values))).toEqual(expected);
    }),
    runs,
  );
});

it('gives any text back, as a value or as a format with doubled braces', () => {
  fc.assert(
    fc.property(noise, (value) => {
      const rec = recorder_c_(256);
      expect(write_c_(rec, '{s}', value, value.replaceAll('{', '{{'))).toBe(true);
      expect(String(rec)).toBe(value + value);
    }),
  );
});

it('parses a format again after its bytes have changed', () => {
  const rec = recorder_c_(8);
  const format = cstr('{u8:x}');
  write_c_(rec, format, 255);
  format.set(Buffer.from('o'), 4);
  write_c_(rec, format, 255);
  expect(String(rec)).toBe('ff377');
});

it('names the argument and the placeholder that it refuses', () => {
  const rec = recorder_c_(32);
  const message = 'argument 2, for {u8:X}: expected an integer, got a string';
  expect(() => write_c_(rec, '{s} {u8:X}', 'fig', 'seven')).toThrow(`write_c_: ${message}`);
  const delegate = (...args) => write_format_arg_c(...args);
  expect(() => write_c(rec, delegate, 3, '{s} {u8:X}', 'fig', 'seven')).toThrow(`write_c: ${message}`);
  expect(() => write_c_(rec, '{s}', 'fig', 7)).toThrow('argument 2, for a further format');
});
