import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WvDynBuf } from '../buffers/buf.js';
import { WvGzipEncoder } from './gzip.js';

const MIB = 1024 * 1024;
const samples = fc
  .tuple(fc.uint8Array({ minLength: 1, maxLength: 300, size: 'max' }), fc.nat(MIB))
  .map(([pattern, length]) => Buffer.alloc(length, pattern));

const drain = (buf: WvDynBuf): Buffer => Buffer.from(buf.get(buf.used()) as Uint8Array);

test("Node's zlib reads our deflate output", () => {
  fc.assert(
    fc.property(samples, (data) => {
      const packed = new WvDynBuf();
      expect(new WvGzipEncoder(WvGzipEncoder.Deflate).flushmembuf(data, data.length, packed, true)).toBe(true);
      expect(inflateSync(drain(packed)).equals(data)).toBe(true);
    }),
    { numRuns: 15 },
  );
});

test("we read Node's deflate output, in calls that each keep to the limit", () => {
  fc.assert(
    fc.property(samples, fc.nat(9), fc.integer({ min: 500, max: MIB }), (data, level, limit) => {
      const packed = deflateSync(data, { level });
      const [input, output] = [new WvDynBuf(), new WvDynBuf()];
      input.put(packed, packed.length);
      const inflater = new WvGzipEncoder(WvGzipEncoder.Inflate, limit);
      for (let calls = Math.floor(data.length / limit) + 1; calls > 0; calls--) {
        const before = output.used();
        expect(inflater.flush(input, output)).toBe(inflater.isfinished());
        expect(output.used() - before).toBeLessThanOrEqual(limit);
      }
      expect(inflater.isfinished()).toBe(true);
      expect(drain(output).equals(data)).toBe(true);
    }),
    { numRuns: 15 },
  );
});

test('by default a small input yields at most 64 MiB in one call', () => {
  const bomb = deflateSync(Buffer.alloc(65 * MIB));
  const output = new WvDynBuf();
  expect(new WvGzipEncoder(WvGzipEncoder.Inflate).flushmembuf(bomb, bomb.length, output)).toBe(false);
  expect(output.used()).toBe(64 * MIB);
});
