import { expect, test } from 'vitest';
import { memoryOf } from './index.js';

test('an address past 2 GiB may come as the negative number that an i32 gives', () => {
  // Pages that are never touched cost nothing.
  const heap = memoryOf(new WebAssembly.Memory({ initial: 2 ** 15 + 1 }));
  expect([-(2 ** 31) + 8, 2 ** 31 + 8].map((pointer) => heap.at(pointer, 1)?.byteOffset)).toEqual([
    2 ** 31 + 8,
    2 ** 31 + 8,
  ]);
});
