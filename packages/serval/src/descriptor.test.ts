import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { cstr, StringDescr_charAt, StringDescr_cloneFrom, StringDescr_T } from './index.js';

test('a descriptor serialises and logs as its text', () => {
  const descriptor = new StringDescr_T();
  expect(JSON.stringify(descriptor)).toBe('null');
  StringDescr_cloneFrom(descriptor, '/led', 1);
  expect(inspect(descriptor)).toBe('StringDescr_T("led")');
});

test('memory that was detached after it was described is refused', () => {
  const memory = cstr('/led');
  const descriptor = new StringDescr_T();
  StringDescr_cloneFrom(descriptor, memory, 1);
  structuredClone(memory, { transfer: [memory.buffer as ArrayBuffer] });
  for (const use of [() => StringDescr_charAt(descriptor, 0), () => descriptor.start, () => String(descriptor)]) {
    expect(use).toThrow(expect.objectContaining({ code: 'ERR_ARGUMENT' }));
  }
});
