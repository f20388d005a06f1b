import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { adopt_cstr_c, type CString, cstr, left_string_c, release_c, str_c } from '../index.js';

it('can be logged before and after it is destroyed', () => {
  const str = str_c('fig') as CString;
  expect([inspect(str), JSON.stringify(str)]).toEqual(['CString("fig")', '"fig"']);
  release_c(str);
  expect(inspect(str)).toBe('CString(unreadable)');
});

it('notices that its shared memory has been detached', () => {
  const memory = cstr('fig');
  const str = adopt_cstr_c(memory) as CString;
  structuredClone(memory, { transfer: [memory.buffer] });
  expect(() => left_string_c(str, 1)).toThrow(expect.objectContaining({ code: 'ERR_ARGUMENT' }));
});
