import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SelkieString, str_duplicate, str_new, str_update } from './index.js';

test('every form of a source gives its bytes up to the limit or a NUL, terminated', () => {
  const source = fc.string({ unit: fc.constantFrom('a', 'é', '🚀', '\0') });
  fc.assert(
    fc.property(source, fc.integer({ min: 1, max: 20 }), fc.boolean(), (value, len, asBytes) => {
      const kept = [...Buffer.from(value.split('\0')[0] ?? '').subarray(0, len)];
      const input = asBytes ? Buffer.from(value) : value;
      const updated = new SelkieString();
      str_update(updated, len, input);
      const strings = [str_new(len, input), str_duplicate(str_new(len, input)), updated];
      expect(strings.map((string) => string?.length)).toEqual([len, len, kept.length]);
      for (const string of strings) expect([...(string?.data ?? [])].slice(0, kept.length + 1)).toEqual([...kept, 0]);
    }),
  );
});
