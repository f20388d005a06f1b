import { ref } from '@charstar/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CSTR_TCLSTR_ESCAPES, cstr_escape, cstr_unescape } from './c-literal.js';

test('unescaping undoes escaping, for any bytes', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 200 }), fc.constantFrom(null, CSTR_TCLSTR_ESCAPES), (data, extras) => {
      const [decoded, size] = [new Uint8Array(data.length), ref(-1)];
      expect(cstr_unescape(cstr_escape(data, data.length, extras), decoded, data.length, size, extras)).toBe(true);
      expect([decoded, size.value]).toEqual([data, data.length]);
    }),
  );
});
