import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bWideCharToByte } from './index.js';

test("both kinds of wide string narrow as Node's latin1 does", () => {
  fc.assert(
    fc.property(fc.uint16Array({ min: 1 }), (units) => {
      const value = String.fromCharCode(...units);
      for (const source of [units, value]) {
        const dest = Buffer.alloc(units.length + 1, 0xaa);
        expect(bWideCharToByte(dest, source)).toBe(units.length);
        expect(dest).toEqual(Buffer.from(`${value}\0`, 'latin1'));
      }
    }),
  );
});

test.each([0, 1, 2, 3, 4])('the destination may start %i bytes into the source', (offset) => {
  const source = Uint16Array.of(0x61, 0x62, 0x63, 0);
  const dest = new Uint8Array(source.buffer, offset, 4);
  bWideCharToByte(dest, source);
  expect([...dest]).toEqual([0x61, 0x62, 0x63, 0]);
});

test('an array from another realm is a wide string', () => {
  expect(bWideCharToByte(new Uint8Array(3), runInNewContext('Uint16Array.of(65, 66)'))).toBe(2);
});

test('a detached source is refused', () => {
  const source = Uint16Array.of(65);
  structuredClone(source.buffer, { transfer: [source.buffer] });
  expect(() => bWideCharToByte(new Uint8Array(2), source)).toThrow(expect.objectContaining({ code: 'ERR_ARGUMENT' }));
});
