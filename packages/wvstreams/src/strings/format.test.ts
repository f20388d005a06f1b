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
