import fc from 'fast-check';
import { expect, it } from 'vitest';
import { string_append_string, text } from './index.js';

it('joins any two parts of the destination, or changes nothing', () => {
  const memory = fc.array(fc.constantFrom(0, ...Buffer.from('abcdefghijklmnopqrstuvwxyz')), { minLength: 96 });
  fc.assert(
    fc.property(memory, fc.nat(95), fc.nat(95), fc.nat(95), (content, destAt, sourceAt, appendAt) => {
      const bytes = Uint8Array.from(content);
      const [dest, source, append] = [bytes.subarray(destAt), bytes.subarray(sourceAt), bytes.subarray(appendAt)];
      const joined = Buffer.from(`${text(source)}${text(append)}\0`);
      const expected = Uint8Array.from(content);
      const call = (): void => string_append_string(dest, source, append);
      if (joined.length > dest.length) {
        expect(call).toThrow(expect.objectContaining({ code: 'ERR_BOUNDS' }));
      } else {
        call();
        expected.set(joined, destAt);
      }
      expect(bytes).toEqual(expected);
    }),
    { numRuns: 500 },
  );
});
