import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_BYTES } from '../limits.js';
import { ByteBuffer } from './byte-buffer.js';
import { moveBytes } from './copy.js';

test('appends agree with an array, its own content included, and leave room for a terminator', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(3), fc.uint8Array({ maxLength: 70, size: 'max' }))), (steps) => {
      const buffer = new ByteBuffer('test', 0);
      const model = [];
      for (const [kind, bytes] of steps) {
        const added = [bytes, [7], new Array(bytes.length).fill(9), model.slice(0, bytes.length)][kind];
        if (kind === 0) buffer.append(bytes);
        else if (kind === 1) buffer.push(7);
        else if (kind === 2) buffer.repeat(9, bytes.length);
        else buffer.append(buffer.bytes, 0, added.length);
        model.push(...added);
        expect(buffer.bytes.length).toBeGreaterThan(buffer.length);
      }
      expect([...buffer.view()]).toEqual(model);
    }),
  );
});

test('growth is geometric', () => {
  const buffer = new ByteBuffer('test');
  const memories = new Set();
  for (let i = 0; i < 100_000; i++) {
    buffer.push(1);
    memories.add(buffer.bytes);
  }
  expect(memories.size).toBeLessThan(Math.log2(100_000));
});

test('growing past the limit is refused with nothing changed', () => {
  const buffer = new ByteBuffer('add');
  buffer.push(1);
  expect(() => buffer.repeat(2, MAX_BYTES)).toThrow('add: a length of 1073741824 is past the limit of 1073741823');
  expect([...buffer.view()]).toEqual([1]);
});

test('moveBytes is right for every overlap', () => {
  fc.assert(
    fc.property(fc.nat(20), fc.nat(20), fc.nat(60), (to, from, count) => {
      const memory = Uint8Array.from({ length: 80 }, (_, i) => i);
      const expected = memory.slice().copyWithin(to, from, from + count);
      moveBytes(memory.subarray(to), 0, memory, from, from + count);
      expect(memory).toEqual(expected);
    }),
  );
});
