import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { add_char_to_string, add_to_string, done_string, ElinksString, init_string } from './index.js';

test('growth copies each byte a constant number of times on average', () => {
  const string = init_string(new ElinksString());
  let copied = 0;
  for (let i = 0; i < 200_000; i++) {
    const before = string.source;
    add_char_to_string(string, 'x');
    if (string.source !== before) copied += i;
  }
  expect(copied).toBeLessThan(2 * string.length);
});

test('a string serialises and logs as its text, also once it is done', () => {
  const string = add_to_string(init_string(new ElinksString()), 'é');
  expect(inspect(string)).toBe('ElinksString("é")');
  done_string(string);
  expect(JSON.stringify(string)).toBe('null');
});

test('a string whose memory was detached is refused', () => {
  const string = init_string(new ElinksString());
  // Pooled memory cannot be transferred, so the string gets some of its own.
  string.source = new Uint8Array(8);
  add_to_string(string, 'a');
  structuredClone(string.source, { transfer: [string.source?.buffer as ArrayBuffer] });
  expect(() => add_to_string(string, 'a')).toThrow(expect.objectContaining({ code: 'ERR_ARGUMENT' }));
});
