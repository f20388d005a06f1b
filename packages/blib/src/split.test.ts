import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bSplitToStrings, MeasuredBuffers, ref } from './index.js';

test('it agrees with String.split under any limits', () => {
  const line = fc.string({ unit: fc.constantFrom('a', 'b', ','), maxLength: 40 });
  fc.assert(
    fc.property(line, fc.nat(8), fc.nat(5), (value, count, size) => {
      const pieces = ref(new MeasuredBuffers());
      const expected = value.split(',', count).map((piece) => `${piece}\0`.slice(0, size));
      const limits = { BLIB_MAXIMUM_SUBSTRINGS: count, BLIB_MAXIMUM_SUBSTRING_SIZE: size };
      expect(bSplitToStrings(value, ',', pieces, limits)).toBe(expected.length);
      expect(pieces.value.members.map(({ buffer }) => String.fromCharCode(...(buffer ?? [])))).toEqual(expected);
      expect(pieces.value.members.map(String)).toEqual(expected.map((piece) => piece.replace('\0', '')));
    }),
  );
});
