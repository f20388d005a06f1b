import fc from 'fast-check';
import { expect, test } from 'vitest';
import { StringDescr_copySegment, StringDescr_set, StringDescr_T } from './index.js';

test('a copy within one memory agrees with copyWithin', () => {
  fc.assert(
    fc.property(fc.nat(60), fc.nat(80), fc.nat(60), (pos, n, target) => {
      const memory = Uint8Array.from({ length: 128 }, (_, i) => i);
      const expected = memory.slice().copyWithin(target, pos, Math.min(pos + n, 60));
      const descriptor = new StringDescr_T();
      StringDescr_set(descriptor, memory, 60);
      StringDescr_copySegment(descriptor, memory.subarray(target), pos, n);
      expect(memory).toEqual(expected);
    }),
  );
});
