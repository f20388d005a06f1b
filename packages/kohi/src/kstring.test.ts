import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { kstring, kstring_append_kstring, kstring_append_str, kstring_create, text } from './index.js';

function created(): kstring {
  const string = new kstring();
  kstring_create(string);
  return string;
}

it('holds all that was appended, itself included', () => {
  fc.assert(
    fc.property(fc.array(fc.option(fc.string({ unit: 'grapheme' }), { freq: 3 })), (parts) => {
      const string = created();
      let expected = '';
      for (const part of parts) {
        if (part === null) kstring_append_kstring(string, string);
        else kstring_append_str(string, part);
        expected += part ?? expected;
      }
      expect([text(string.data), string.length]).toEqual([expected, Buffer.byteLength(expected)]);
    }),
  );
});

it('allocates a logarithmic number of times', () => {
  const string = created();
  const blocks = new Set<Uint8Array | null>();
  for (let i = 0; i < 2 ** 14; i++) {
    kstring_append_str(string, 'x');
    blocks.add(string.data);
  }
  expect(blocks.size).toBeLessThanOrEqual(15);
});

it('shows its content in logs and JSON', () => {
  const string = created();
  kstring_append_str(string, 'wall');
  expect([inspect(string), JSON.stringify([string, new kstring()])]).toEqual(['kstring("wall")', '["wall",null]']);
});
