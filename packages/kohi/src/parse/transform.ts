import type { ByteLike } from '@charstar/core';
import { checkWritable, failType } from '@charstar/core/dialect';
import type { quat, transform } from '../math-types.js';
import { floatAt, floats, readFloats, readInput } from './input.js';
import { checkVector, storeVector } from './vectors.js';

const EULER_COUNT = 9;
const QUATERNION_COUNT = 10;
const IDENTITY = [0, 0, 0, 0, 0, 0, 1, 1, 1, 1];

const rewrite = (out: transform): void => {
  const { is_dirty } = out;
  out.is_dirty = is_dirty;
};

/** Half an angle in radians. Rounding as the original does keeps large angles close to its results. */
function halfAngle(degrees: number): number {
  return Math.fround(degrees * Math.fround(Math.fround(Math.PI) / 180)) / 2;
}

/** Stores the Hamilton product qx·(qy·qz) of the rotations about the three axes. */
function storeEuler(out: quat, x: number, y: number, z: number): void {
  const [sx, sy, sz] = [Math.sin(x), Math.sin(y), Math.sin(z)];
  const [cx, cy, cz] = [Math.cos(x), Math.cos(y), Math.cos(z)];
  out.x = Math.fround(sx * cy * cz + cx * sy * sz);
  out.y = Math.fround(cx * sy * cz - sx * cy * sz);
  out.z = Math.fround(cx * cy * sz + sx * sy * cz);
  out.w = Math.fround(cx * cy * cz - sx * sy * sz);
}

/**
 * Parses a position, a rotation and a scale: ten floats with a quaternion `x y z w`, which is not normalised, or
 * nine with Euler angles in degrees, which combine as qx·(qy·qz). Text after the numbers is ignored.
 *
 * Any other count stores the identity and returns false. Both outcomes set `is_dirty`.
 * With a NULL argument it stores nothing and returns false.
 * A rotation made from angles can differ from the original's in its last bits.
 *
 * @throws `ERR_ARGUMENT` unless `out_transform` has the three vectors.
 * @example
 * const pose = new transform();
 * string_to_transform('1 2 3  0 0 0  2 2 2', pose); // true
 * [pose.position.z, pose.rotation.w, pose.scale.x]; // [3, 1, 2]
 */
export function string_to_transform(str: ByteLike | null, out_transform: transform | null): boolean {
  const fn = 'string_to_transform';
  const input = readInput(fn, str);
  if (input === null || out_transform === null) return false;
  if (typeof out_transform !== 'object') failType(fn, 'a transform', out_transform);
  const { position, rotation, scale } = out_transform;
  checkVector(fn, position, 3);
  checkVector(fn, rotation, 4);
  checkVector(fn, scale, 3);
  checkWritable(fn, out_transform, rewrite);
  // One more than is valid, to notice a number too many.
  const found = readFloats(fn, input, QUATERNION_COUNT + 1);
  const euler = found === EULER_COUNT;
  const valid = euler || found === QUATERNION_COUNT;
  if (!valid) floats.set(IDENTITY);
  storeVector(position, 0, 3);
  if (euler) storeEuler(rotation, halfAngle(floatAt(3)), halfAngle(floatAt(4)), halfAngle(floatAt(5)));
  else storeVector(rotation, 3, 4);
  storeVector(scale, euler ? 6 : 7, 3);
  out_transform.is_dirty = true;
  return valid;
}
