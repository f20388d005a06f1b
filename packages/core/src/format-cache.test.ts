import { expect, test, vi } from 'vitest';
import { cstr } from './bytes/c-string.js';
import { FormatCache } from './format-cache.js';

const spy = () => vi.fn((_fn, bytes) => Buffer.from(bytes).toString());

test('a format is parsed once, as a string or as bytes', () => {
  const parse = spy();
  const cache = new FormatCache(parse);
  expect(['%d', '%d', cstr('%s'), cstr('%s', 9)].map((format) => cache.get('f', format))).toEqual([
    '%d',
    '%d',
    '%s',
    '%s',
  ]);
  expect(parse).toHaveBeenCalledTimes(2);
});

test('bytes that change, or that hash alike, are told apart', () => {
  const cache = new FormatCache(spy());
  const format = cstr('Aa');
  expect(cache.get('f', format)).toBe('Aa');
  format.set(cstr('BB'));
  expect(cache.get('f', format)).toBe('BB');
});

test('the cache forgets old formats and never keeps long ones', () => {
  const parse = spy();
  const cache = new FormatCache(parse);
  const long = 'x'.repeat(2000);
  const formats = [...Array.from({ length: 1000 }, (_, i) => `${i}`), '100', long, long, cstr(long), cstr(long)];
  for (const format of formats) cache.get('f', format);
  expect(parse).toHaveBeenCalledTimes(formats.length);
});
