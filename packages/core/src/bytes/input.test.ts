import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { format } from '../printf/printf.js';
import { borrowAt } from './borrow-at.js';
import { ByteString } from './byte-string.js';
import { cstr, text } from './c-string.js';
import { borrowBytes, readBytes, readBytesOrNull } from './input.js';
import { BYTES } from './protocol.js';

const refused = (code) => expect.objectContaining({ name: 'CharstarError', code });
// Every size of UTF-8 sequence, with lone and paired surrogates.
const anyText = (maxLength) =>
  fc.string({
    unit: fc.constantFrom('a', '\0', '\x7f', '\x80', '\u07ff', '\u0800', '\uffff', '😀', '\ud83d', '\ude00'),
    maxLength,
    size: 'max',
  });

test('a string is read as Node encodes it', () => {
  fc.assert(
    fc.property(anyText(120), (value) => {
      expect(Buffer.from(borrowBytes('f', value, 0))).toEqual(Buffer.from(value));
      expect(Buffer.from(readBytes('f', value))).toEqual(Buffer.from(value));
    }),
  );
  for (const length of [20, 21, 85, 86, 5461, 5462, 20_000, 1_398_101, 1_398_102]) {
    expect(Buffer.from(borrowBytes('f', '€'.repeat(length), 0)).equals(Buffer.from('€'.repeat(length)))).toBe(true);
  }
});

test('a partial borrow has the needed bytes right', () => {
  fc.assert(
    fc.property(anyText(40), fc.nat(60), (value, needed) => {
      expect(Buffer.from(borrowBytes('f', value, 0, needed).subarray(0, needed))).toEqual(
        Buffer.from(value).subarray(0, needed),
      );
    }),
  );
});

test('borrowAt gives the bytes at any offset, in any order', () => {
  fc.assert(
    fc.property(anyText(150), fc.array(fc.nat(330)), (value, offsets) => {
      const bytes = Buffer.from(value);
      for (const offset of offsets) {
        const out = new Uint8Array(4);
        const count = borrowAt('f', value, offset, 4, out);
        if (offset > bytes.length) expect(count).toBe(-1);
        else expect(Buffer.from(out.subarray(0, count))).toEqual(bytes.subarray(offset, offset + 4));
      }
    }),
  );
});

test('text decodes as Node does, up to the first NUL, and keeps a byte-order mark', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 100, size: 'max' }), (bytes) => {
      expect(text(bytes)).toBe(Buffer.from(bytes).toString().split('\0')[0]);
    }),
  );
  expect(text(cstr('\ufeffa'))).toBe('\ufeffa');
});

test('a string object that calls back does not disturb bytes that are borrowed', () => {
  const held = borrowBytes('f', 'first', 0);
  const nosy = { [BYTES]: () => cstr(format('%s', 'sécond')) };
  borrowBytes('f', nosy, 1);
  expect(Buffer.from(held).toString()).toBe('first');
  expect(format('<%s|%s>', 'a', nosy)).toBe('<a|sécond>');
});

test('arrays of another realm are bytes; other arrays and detached ones are not', () => {
  expect(text(runInNewContext('new Uint8Array([104, 105])'))).toBe('hi');
  const detached = new Uint8Array(4);
  structuredClone(detached.buffer, { transfer: [detached.buffer] });
  for (const value of [detached, new Int8Array(1), [104], 5, undefined, null, {}, { [BYTES]: () => 'hi' }]) {
    expect(() => readBytes('f', value)).toThrow(refused('ERR_ARGUMENT'));
  }
  expect(readBytesOrNull('f', { [BYTES]: () => null })).toBeNull();
});

test('a ByteString converts and logs readably, even when NULL or destroyed', () => {
  class Sample extends ByteString {
    constructor(read) {
      super();
      this[BYTES] = read;
    }
  }
  const full = new Sample(() => Buffer.from('a\0é'));
  const empty = new Sample(() => null);
  expect([`${full}`, `${empty}`, JSON.stringify([full, empty])]).toEqual(['a\0é', '', '["a\\u0000é",null]']);
  const destroyed = new Sample(() => readBytes('f', null));
  expect([full, empty, destroyed].map((value) => inspect(value))).toEqual([
    'Sample("a\\u0000é")',
    'Sample(null)',
    'Sample(unreadable)',
  ]);
});
