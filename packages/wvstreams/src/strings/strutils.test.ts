import { cstr, text } from '@charstar/core';
import { expect, test } from 'vitest';
import { trim_string } from './strutils.js';

test('as a callback of map, trim_string does not take the index for a character', () => {
  expect([cstr(' a '), cstr(' b ')].map(trim_string).map(text)).toEqual(['a', 'b']);
});
