import { expect, test } from 'vitest';
import { type IUniConfGen, MAX_GENERATOR_NESTING, UniFilterGen, UniMountGen, UniTempGen } from '../index.js';

const LIMIT = expect.objectContaining({ code: 'ERR_LIMIT' });

test('a stack built from the bottom works up to the limit', () => {
  let gen: IUniConfGen = new UniTempGen();
  for (let height = 1; height < MAX_GENERATOR_NESTING; height++) gen = new UniFilterGen(gen);
  gen.set('a', 1);
  expect(gen.get('a').num()).toBe(1);
  expect(() => new UniFilterGen(gen)).toThrow(LIMIT);
});

test('a stack built from the top meets the same limit', () => {
  let gen = new UniMountGen();
  for (let height = 1; height < MAX_GENERATOR_NESTING; height++) gen = gen.mountgen('', new UniMountGen());
  expect(() => gen.mountgen('', new UniTempGen())).toThrow(LIMIT);
});
