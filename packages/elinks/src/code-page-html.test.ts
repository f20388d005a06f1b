import fc from 'fast-check';
import { expect, test } from 'vitest';
import { add_cp_html_to_string, ElinksString, get_cp_index, init_string } from './index.js';

const convert = (page: number, bytes: Uint8Array) =>
  String(add_cp_html_to_string(init_string(new ElinksString()), page, bytes, bytes.length));

test('any bytes in any code page give printable ASCII with no markup', () => {
  fc.assert(
    fc.property(fc.nat(34), fc.uint8Array({ maxLength: 60 }), (page, bytes) => {
      expect(convert(page, bytes).replace(/&#\d+;/g, '')).not.toMatch(/[^ -~]|[<>&"']/);
    }),
  );
});

test.each(['iso-8859-2', 'iso-8859-5', 'iso-8859-15', 'koi8-r'])('%s agrees with TextDecoder from 0xA0 up', (name) => {
  const bytes = Uint8Array.from({ length: 96 }, (_, i) => 0xa0 + i);
  const expected = Array.from(new TextDecoder(name).decode(bytes), (letter) => `&#${letter.charCodeAt(0)};`);
  expect(convert(get_cp_index(name), bytes)).toBe(expected.join(''));
});
