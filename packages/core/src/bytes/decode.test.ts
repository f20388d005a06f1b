import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { setKernelPath } from '../kernels/path.js';
import { decodeUtf8 } from './decode.js';

// The ends of each range that UTF-8 tells apart, and a byte-order mark's bytes.
const EDGES = [
  0, 0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbb, 0xbf, 0xc0, 0xc2, 0xdf, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5, 0xff,
];
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

afterEach(() => {
  setKernelPath('auto');
});

test.each(['auto', 'plain'] as const)('reads any range as TextDecoder does, on the %s path', (path) => {
  setKernelPath(path);
  const piece = fc.array(fc.constantFrom(...EDGES), { maxLength: 6 });
  fc.assert(
    fc.property(piece, piece, piece, fc.nat(80), (before, first, after, padding) => {
      const content = [...first, ...new Array(padding).fill(0x61), ...before];
      const bytes = Uint8Array.from([...before, ...content, ...after]);
      const text = decodeUtf8('test', bytes, before.length, before.length + content.length);
      expect(text).toBe(decoder.decode(Uint8Array.from(content)));
    }),
    { numRuns: 2000 },
  );
});
