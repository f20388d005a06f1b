import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import {
  StringDescr_clone,
  StringDescr_cloneFrom,
  StringDescr_cloneSegment,
  StringDescr_T,
  StringDescr_wrap,
} from './index.js';

test('segments of segments agree with slice, and one that leaves the string changes nothing', () => {
  const bound = fc.integer({ min: -1, max: 12 });
  fc.assert(
    fc.property(fc.array(fc.tuple(bound, bound)), (cuts) => {
      let expected = 'abcdefghijklmnopqrst';
      const descriptor = new StringDescr_T();
      StringDescr_wrap(descriptor, expected);
      for (const [pos, n] of cuts) {
        const cut = () => StringDescr_cloneSegment(descriptor, descriptor, pos, n);
        if (pos < 0 || n < 0 || pos + n > expected.length) {
          expect(cut).toThrow(expect.objectContaining({ code: 'ERR_BOUNDS' }));
        } else {
          cut();
          expected = expected.slice(pos, pos + n);
        }
        expect(String(descriptor)).toBe(expected);
      }
    }),
  );
});

test('cloning makes neither a copy nor a view', () => {
  const memory = new TextEncoder().encode('abcdef');
  const subarray = vi.spyOn(memory, 'subarray');
  const [source, clone] = [new StringDescr_T(), new StringDescr_T()];
  StringDescr_wrap(source, memory);
  StringDescr_cloneFrom(clone, source, 1);
  StringDescr_cloneSegment(source, clone, 1, 3);
  StringDescr_clone(clone, source);
  expect(subarray).not.toHaveBeenCalled();
  memory[3] = 0x2d;
  expect(String(clone)).toBe('c-e');
});
