import fc from 'fast-check';
import { expect, it } from 'vitest';
import { recorder_c_, write_chars_c } from '../index.js';

/** The format `e`, a character at a time. JSON has the same escapes for these characters. */
function escapeInto(space: number, value: string): string {
  let written = '"';
  for (const character of value) {
    const piece = JSON.stringify(character).slice(1, -1);
    if (written.length + piece.length > space) break;
    written += piece;
  }
  return written.length < space ? `${written}"` : '';
}

it('escapes up to the first piece that does not fit', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'an\\\\"\r\t\n') }), fc.nat(20), (value, space) => {
      const rec = recorder_c_(space);
      const expected = escapeInto(space, value);
      expect([write_chars_c(rec, value, 'e'), String(rec)]).toEqual([expected !== '', expected]);
    }),
    { numRuns: 2000 },
  );
});

it('escapes text that is longer than the shared draft', () => {
  const value = 'a\n'.repeat(50_000);
  const rec = recorder_c_(200_000);
  write_chars_c(rec, value, 'e');
  expect(String(rec)).toBe(JSON.stringify(value));
});
