import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hexify, unhexify } from './hex.js';

test('hexify agrees with Buffer and unhexify reverses it, wherever the two sides overlap', () => {
  const data = fc.uint8Array({ maxLength: 200, size: 'max' });
  fc.assert(
    fc.property(data, fc.nat(100), fc.nat(100), (bytes, source, dest) => {
      const memory = new Uint8Array(501);
      memory.set(bytes, source);
      hexify(memory.subarray(dest), memory.subarray(source), bytes.length);
      const digits = Buffer.from(memory.subarray(dest, dest + 2 * bytes.length + 1)).toString();
      expect(digits).toBe(`${Buffer.from(bytes).toString('hex')}\0`);
      unhexify(memory.subarray(source), memory.subarray(dest));
      expect(memory.subarray(source, source + bytes.length)).toEqual(bytes);
    }),
  );
});
