import { CharstarError, format } from '@charstar/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WvString } from './string.js';

test("a width and a precision act as in C's printf", () => {
  fc.assert(
    fc.property(fc.integer({ min: -20, max: 20 }), fc.integer({ min: 1, max: 20 }), fc.string(), (width, cut, word) => {
      const conversion = `[%${width || ''}.${cut}s]`;
      expect(new WvString(conversion, word).toString()).toBe(format(conversion, word));
    }),
  );
});

test('any format renders or is refused with a CharstarError', () => {
  const formats = fc.string({ unit: fc.constantFrom(...'%%%%ssc$.-0129 d\0é'), maxLength: 12 });
  fc.assert(
    fc.property(formats, (pattern) => {
      let outcome: unknown;
      try {
        outcome = new WvString(pattern, 'x', null, 65);
      } catch (error) {
        outcome = error;
      }
      expect(outcome instanceof WvString || outcome instanceof CharstarError).toBe(true);
    }),
    { numRuns: 15 * fc.readConfigureGlobal().numRuns },
  );
});

test.each([
  ['%s %5s', ['a', true], 'argument 2, for %5s, is true'],
  ['%$2s %-3$1s', [{}, 'a'], 'argument 1, for %-3$1s, is an object'],
  ['%c', [2n ** 64n], 'argument 1, for %c, is a bigint'],
  ['%s', ['a', undefined], 'argument 2, for no conversion, is undefined'],
  ['%s', [new ArrayBuffer(1)], 'write new Uint8Array(x)'],
])('a bad argument for %j is named', (pattern, args, message) => {
  expect(() => new WvString(pattern, ...(args as string[]))).toThrow(message);
});
