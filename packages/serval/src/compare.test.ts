import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as serval from './index.js';

const word = fc.string({ unit: fc.constantFrom('a', 'A', 'b'), maxLength: 3 });
const position = fc.integer({ min: -1, max: 4 });

test.each([
  {
    name: 'exact',
    fold: (value: string) => value,
    whole: serval.StringDescr_compare,
    from: serval.StringDescr_compareFrom,
    segment: serval.StringDescr_compareSegment,
  },
  {
    name: 'caseless',
    fold: (value: string) => value.toLowerCase(),
    whole: serval.StringDescr_compareNoCase,
    from: serval.StringDescr_compareFromNoCase,
    segment: serval.StringDescr_compareSegmentNoCase,
  },
])('the $name compares agree with slicing', ({ fold, whole, from, segment }) => {
  fc.assert(
    fc.property(word, word, position, position, (value, other, pos, n) => {
      const descriptor = new serval.StringDescr_T();
      serval.StringDescr_cloneSegment(descriptor, `aa${value}aa`, 2, value.length);
      const [a, b] = [fold(value), fold(other)];
      expect(whole(descriptor, other)).toBe(a === b);
      expect(from(descriptor, pos, other)).toBe(pos >= 0 && pos <= a.length && a.slice(pos) === b);
      expect(segment(descriptor, pos, other, n)).toBe(
        pos >= 0 && n >= 0 && pos + n <= a.length && a.slice(pos, pos + n) === b.slice(0, n),
      );
    }),
    { numRuns: 2000 },
  );
});
