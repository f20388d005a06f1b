import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  StringDescr_cloneFrom,
  StringDescr_findFirstChar,
  StringDescr_findLastChar,
  StringDescr_set,
  StringDescr_T,
} from './index.js';

test('the searches agree with indexOf, and see nothing around the descriptor', () => {
  fc.assert(
    fc.property(fc.uint8Array({ max: 3 }), fc.nat(12), fc.nat(3), (bytes, offset, byte) => {
      const descriptor = new StringDescr_T();
      StringDescr_set(descriptor, Uint8Array.of(byte, ...bytes, byte), bytes.length + 1);
      StringDescr_cloneFrom(descriptor, descriptor, 1);
      expect(StringDescr_findFirstChar(descriptor, offset, byte)).toBe(bytes.indexOf(byte, offset));
      expect(StringDescr_findLastChar(descriptor, byte)).toBe(bytes.lastIndexOf(byte));
    }),
  );
});
