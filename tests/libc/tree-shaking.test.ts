import { expect, test } from 'vitest';
import { bundle } from '../../tools/dist/sizes/bundle.js';

const partsOf = async (names: string): Promise<string[]> => {
  const { files } = await bundle('@charstar/libc', `{ ${names} }`);
  return ['printf', 'scanf', 'streams'].filter((part) => files.some((file) => file.includes(`/${part}/`)));
};

test.each([
  ['strlen', []],
  ['strtok, strstr, memcpy, isalpha', []],
  ['snprintf', ['printf']],
  ['sscanf', ['scanf']],
  ['fgets, fmemopen', ['streams']],
])('%s brings in only %j', async (names, parts) => {
  expect(await partsOf(names)).toEqual(parts);
});
