import { afterEach, expect, test, vi } from 'vitest';
import {
  ENOENT,
  EOF,
  errno,
  feof,
  fflush,
  fopen,
  fputs,
  getchar,
  printf,
  putchar,
  puts,
  stderr,
  stdin,
  stdout,
} from '../index.js';

function watch(method: 'log' | 'error'): unknown[][] {
  return vi.spyOn(console, method).mockImplementation(() => {}).mock.calls;
}

afterEach(() => vi.restoreAllMocks());

test('without the node condition, there are no files and no input', () => {
  expect([fopen('package.json', 'r'), errno.value]).toEqual([null, ENOENT]);
  expect([getchar(), feof(stdin)]).toEqual([EOF, true]);
});

test('each whole line is one console message, and a flush shows the rest', () => {
  const lines = watch('log');
  printf('%d%% caf', 100);
  for (const byte of [0xc3, 0xa9]) putchar(byte);
  expect(lines).toEqual([]);
  printf('\n\n%s\nrest', 'x'.repeat(9000));
  expect(lines).toEqual([['100% café'], [''], ['x'.repeat(9000)]]);
  fflush(stdout);
  puts('end');
  expect(lines.slice(3)).toEqual([['rest'], ['end']]);
});

test('stderr goes to console.error', () => {
  const lines = watch('error');
  for (const piece of ['in two ', 'pieces\n']) fputs(piece, stderr);
  expect(lines).toEqual([['in two pieces']]);
});
