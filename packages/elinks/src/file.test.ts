import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import * as browser from './index.js';
import * as node from './index.node.js';

test('without files, even one that exists gives null', () => {
  const string = browser.init_string(new browser.ElinksString());
  expect(browser.add_file_to_string(string, fileURLToPath(import.meta.url))).toBeNull();
  expect(string.length).toBe(0);
});

test('bad arguments are refused as they are with files', () => {
  const string = new browser.ElinksString();
  expect(() => browser.add_file_to_string(string, 'a')).toThrow(expect.objectContaining({ code: 'ERR_STATE' }));
  browser.init_string(string);
  expect(() => browser.add_file_to_string(string, null as never)).toThrow(
    expect.objectContaining({ code: 'ERR_ARGUMENT' }),
  );
});

test('both entry points export the same names', () => {
  expect(Object.keys(node).sort()).toEqual(Object.keys(browser).sort());
});
