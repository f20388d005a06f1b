import type { ByteLike } from '@charstar/core';
import { checkWritable, failType } from '@charstar/core/dialect';
import type { mat4, vec2, vec3, vec4 } from '../math-types.js';
import { floatAt, floats, readFloats, readInput } from './input.js';

type Size = 2 | 3 | 4;

const rewriteXY = (out: Partial<vec4>): void => {
  const { x, y } = out;
  out.x = x;
  out.y = y;
};

const rewriteZ = (out: Partial<vec4>): void => {
  const { z } = out;
  out.z = z;
};

const rewriteW = (out: Partial<vec4>): void => {
  const { w } = out;
  out.w = w;
};

/** Throws `ERR_ARGUMENT` unless `out` has numbers in its first `size` fields, and may be changed. */
export function checkVector(fn: string, out: Partial<vec4> | undefined, size: Size): void {
  const complete =
    typeof out?.x === 'number' &&
    typeof out.y === 'number' &&
    (size < 3 || typeof out.z === 'number') &&
    (size < 4 || typeof out.w === 'number');
  if (!complete) failType(fn, `a vec${size}`, out);
  checkWritable(fn, out, rewriteXY);
  if (size > 2) checkWritable(fn, out, rewriteZ);
  if (size > 3) checkWritable(fn, out, rewriteW);
}

/** Stores `size` of the latest floats, from `start` on. */
export function storeVector(out: Partial<vec4>, start: number, size: Size): void {
  out.x = floatAt(start);
  out.y = floatAt(start + 1);
  if (size > 2) out.z = floatAt(start + 2);
  if (size > 3) out.w = floatAt(start + 3);
}

function parseVector(fn: string, str: ByteLike | null, out: Partial<vec4> | null, size: Size): boolean {
  const input = readInput(fn, str);
  if (input === null || out === null) return false;
  checkVector(fn, out, size);
  const found = readFloats(fn, input, size);
  storeVector(out, 0, size);
  return found > 0;
}

/**
 * As {@link string_to_vec3}, for two numbers.
 *
 * @example
 * const size = new vec2();
 * string_to_vec2('64 32', size); // true
 * [size.x, size.y]; // [64, 32]
 */
export function string_to_vec2(str: ByteLike | null, out_vector: vec2 | null): boolean {
  return parseVector('string_to_vec2', str, out_vector, 2);
}

/**
 * Parses up to three floats, separated by whitespace, as `sscanf`'s `%f` does.
 * Without any number it stores zeros and returns false. With a NULL argument it stores nothing and returns false.
 *
 * Quirks: one number is enough, the missing ones are 0, and whatever follows is ignored, so `1,2,3` is 1, 0, 0.
 *
 * @throws `ERR_ARGUMENT` unless `out_vector` has numbers in its fields.
 * @example
 * const position = new vec3();
 * string_to_vec3('1.5 -2', position); // true
 * [position.x, position.y, position.z]; // [1.5, -2, 0]
 */
export function string_to_vec3(str: ByteLike | null, out_vector: vec3 | null): boolean {
  return parseVector('string_to_vec3', str, out_vector, 3);
}

/**
 * As {@link string_to_vec3}, for four numbers.
 *
 * @example
 * const colour = new vec4();
 * string_to_vec4('1 0.5 0 0.25', colour); // true
 * colour.w; // 0.25
 */
export function string_to_vec4(str: ByteLike | null, out_vector: vec4 | null): boolean {
  return parseVector('string_to_vec4', str, out_vector, 4);
}

/**
 * As {@link string_to_vec3}, for the 16 numbers of a matrix.
 *
 * @throws `ERR_ARGUMENT` unless `out_mat.data` is a `Float32Array` of 16 elements.
 * @example
 * const matrix = new mat4();
 * string_to_mat4('1 0 0 0  0 2 0 0  0 0 3 0  0 0 0 4', matrix); // true
 * matrix.data[10]; // 3
 */
export function string_to_mat4(str: ByteLike | null, out_mat: mat4 | null): boolean {
  const fn = 'string_to_mat4';
  const input = readInput(fn, str);
  if (input === null || out_mat === null) return false;
  const data = out_mat?.data;
  // The tag, unlike `instanceof`, also knows arrays of another realm.
  if (!ArrayBuffer.isView(data) || data[Symbol.toStringTag] !== 'Float32Array' || data.length !== floats.length) {
    failType(fn, 'a mat4', out_mat);
  }
  const found = readFloats(fn, input, floats.length);
  data.set(floats);
  return found > 0;
}
