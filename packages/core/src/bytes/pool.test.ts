import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { borrowBytes } from './input.js';
import { allocatePooled, keepBytes } from './pool.js';

test('pooled memory starts as zeros, and is never handed out twice', () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.nat(20), fc.nat(9000)), { maxLength: 40, size: 'max' }), (sizes) => {
      const arrays = sizes.map((size, i) => {
        const bytes = allocatePooled('f', size);
        expect(Buffer.compare(bytes, Buffer.alloc(size))).toBe(0);
        return bytes.fill(i + 1);
      });
      return arrays.every((bytes, i) => Buffer.alloc(sizes[i], i + 1).equals(bytes));
    }),
    { numRuns: 30 },
  );
});

test("transferring one object's memory takes none from another", () => {
  const [sent, kept] = [keepBytes('f', 'sent'), keepBytes('f', 'kept')];
  try {
    structuredClone(sent, { transfer: [sent.buffer] });
  } catch (error) {
    // Node 20 copies such memory instead, and later versions refuse.
    expect(error.name).toBe('DataCloneError');
  }
  expect(Buffer.from(kept).toString()).toBe('kept');
});

test('where a block can be transferred, later objects get a new one', async () => {
  vi.resetModules();
  const spy = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  const pool = await import('./pool.js');
  const sent = pool.allocatePooled('f', 4);
  spy.mockRestore();
  structuredClone(sent, { transfer: [sent.buffer] });
  expect([sent.length, pool.allocatePooled('f', 4).length]).toEqual([0, 4]);
});

test('keeping a string leaves borrowed bytes alone', () => {
  const held = ([0, 1, 2] as const).map((slot) => borrowBytes('f', 'held', slot));
  keepBytes('f', 'other');
  expect(held.map((bytes) => Buffer.from(bytes).toString())).toEqual(['held', 'held', 'held']);
});
