import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bstrlen, hallocString, MeasuredBuffer, vallocString } from './index.js';

test('both initialisers hold the UTF-8 of a text, up to its NUL', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), fc.constantFrom(hallocString, vallocString), (value, allocate) => {
      const string = allocate(`${value}\0unread`);
      expect(string.buffer).toEqual(new TextEncoder().encode(`${value}\0`));
      expect([string.length, bstrlen(string)]).toEqual([Buffer.byteLength(value), Buffer.byteLength(value)]);
    }),
  );
});

test('a Buffer is copied, not sliced', () => {
  const original = Buffer.from('abc');
  const string = hallocString(original);
  original.fill(0x78);
  expect(String(string)).toBe('abc');
});

test('a string serialises and logs as its text', () => {
  expect(JSON.stringify([hallocString('é'), new MeasuredBuffer()])).toBe('["é",null]');
  expect(inspect(hallocString('é'))).toBe('MeasuredBuffer("é")');
});
