import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { mat4, string_to_mat4, string_to_vec3, vec3 } from '../index.js';

it('reads back any floats, and zeroes the rest', () => {
  const matrix = new mat4();
  fc.assert(
    fc.property(fc.array(fc.float({ noNaN: true }), { maxLength: 20, size: 'max' }), (values) => {
      expect(string_to_mat4(values.join(' \t'), matrix)).toBe(values.length > 0);
      expect(Array.from(matrix.data)).toEqual(Array.from({ length: 16 }, (_, i) => values[i] || 0));
    }),
  );
});

it('fills a matrix of another realm', () => {
  const data: Float32Array = runInNewContext('new Float32Array(16)');
  expect([string_to_mat4('1 2', { data }), data[1]]).toEqual([true, 2]);
});

it('refuses a frozen vector', () => {
  const frozen = Object.freeze(new vec3());
  expect(() => string_to_vec3('1 2 3', frozen)).toThrow(expect.objectContaining({ code: 'ERR_ARGUMENT' }));
});
