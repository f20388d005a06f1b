import fc from 'fast-check';
import { expect, it } from 'vitest';
import { recorder_c_, write_bytes_c } from '../index.js';

function groups(hex: string, size: number): string[] {
  return hex.match(size === 0 ? /.+/g : new RegExp(`.{1,${2 * size}}`, 'g')) ?? [];
}

it('writes lines of chunks, and the start of them when room is short', () => {
  const data = fc.uint8Array({ maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(data, fc.nat(9), fc.nat(5), fc.nat(160), (bytes, line, chunk, space) => {
      const lines = groups(Buffer.from(bytes).toString('hex'), line);
      const whole = lines.map((hex) => groups(hex, chunk).join(' ')).join('\n');
      const rec = recorder_c_(space);
      expect(write_bytes_c(rec, bytes, `/${line}/${chunk}`)).toBe(true);
      const fitting = whole.match(/\w\w|\s/g)?.filter((_, i, all) => all.slice(0, i + 1).join('').length <= space);
      expect(String(rec)).toBe(fitting?.join('') ?? '');
    }),
    { numRuns: 300 },
  );
});
