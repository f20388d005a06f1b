import fc from 'fast-check';
import { expect, test } from 'vitest';
import { appendBytes } from './encode.js';
import * as elinks from './index.js';

const start = (value: elinks.ByteLike) => elinks.add_to_string(elinks.init_string(new elinks.ElinksString()), value);

const appends: ((string: elinks.ElinksString, source: Uint8Array, length: number) => unknown)[] = [
  elinks.add_bytes_to_string,
  elinks.add_html_to_string,
  elinks.add_quoted_to_string,
  elinks.add_shell_quoted_to_string,
  elinks.add_optname_to_string,
  elinks.add_to_string,
  (string, source) => elinks.string_concat(string, '-', source, source),
  (string, source, length) => elinks.add_cp_html_to_string(string, 1, source, length),
];

test("any part of a string's own memory appends as a copy of it would", () => {
  const content = fc.string({ unit: fc.constantFrom('a', '<', "'", '.'), minLength: 20, maxLength: 60 });
  const bound = fc.nat(20);
  fc.assert(
    fc.property(content, fc.constantFrom(...appends), bound, bound, bound, (value, append, kept, from, length) => {
      const [string, expected] = [start(value), start(value)];
      string.length = expected.length = kept;
      const view = (string.source as Uint8Array).subarray(from);
      append(expected, view.slice(), length);
      append(string, view, length);
      expect(elinks.squeezastring(string)).toEqual(elinks.squeezastring(expected));
    }),
    { numRuns: 1000 },
  );
});

test.each([3, 300])('an encoder that fails after %i bytes leaves the content and its terminator', (count) => {
  const string = start('old');
  const append = () =>
    appendBytes('test', string, new Uint8Array(), 0, (out) => {
      out.push(0x21);
      out.repeat(0x21, count);
      out.reserve(2 ** 30);
    });
  expect(append).toThrow(expect.objectContaining({ code: 'ERR_LIMIT' }));
  expect(elinks.text(string.source)).toBe('old');
  expect(String(elinks.add_to_string(string, 'er'))).toBe('older');
});
