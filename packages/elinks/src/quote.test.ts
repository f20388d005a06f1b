import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  add_quoted_to_string,
  add_shell_quoted_to_string,
  add_to_string,
  ElinksString,
  init_string,
  squeezastring,
} from './index.js';

const syntax = fc.constantFrom(...Buffer.from("''\"\\$`*?~#;&|() \t\n"));
const word = fc.array(fc.oneof(syntax, fc.integer({ min: 1, max: 255 }))).map((bytes) => Buffer.from(bytes));

test.skipIf(process.platform === 'win32')('a real sh reads each quoted word back as one argument', () => {
  fc.assert(
    fc.property(fc.array(word, { minLength: 20, maxLength: 40 }), (words) => {
      const script = add_to_string(init_string(new ElinksString()), "printf '%s\\0'");
      for (const each of words) add_shell_quoted_to_string(add_to_string(script, ' '), each, each.length);
      // With no PATH, a quoting fault could not start a program.
      const options = { input: squeezastring(script).subarray(0, -1), env: { PATH: '/nonexistent', LC_ALL: 'C' } };
      const printed = execFileSync('/bin/sh', options).toString('latin1');
      expect(printed.split('\0').slice(0, -1)).toEqual(words.map((each) => each.toString('latin1')));
    }),
    { numRuns: 40 },
  );
});

test('backslash quoting agrees with a regular expression', () => {
  fc.assert(
    fc.property(word, (bytes) => {
      const quoted = squeezastring(add_quoted_to_string(init_string(new ElinksString()), bytes, bytes.length));
      expect(Buffer.from(quoted).toString('latin1')).toBe(`${bytes.toString('latin1').replace(/["'\\]/g, '\\$&')}\0`);
    }),
  );
});
