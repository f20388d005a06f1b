import fc from 'fast-check';
import { expect, it } from 'vitest';
import { type quat, string_to_transform, transform } from '../index.js';

function multiply(p: quat, q: quat): quat {
  return {
    x: p.w * q.x + p.x * q.w + p.y * q.z - p.z * q.y,
    y: p.w * q.y - p.x * q.z + p.y * q.w + p.z * q.x,
    z: p.w * q.z + p.x * q.y - p.y * q.x + p.z * q.w,
    w: p.w * q.w - p.x * q.x - p.y * q.y - p.z * q.z,
  };
}

function about(axis: 'x' | 'y' | 'z', degrees: number): quat {
  const half = (degrees * Math.PI) / 360;
  return { x: 0, y: 0, z: 0, w: Math.cos(half), [axis]: Math.sin(half) };
}

it('turns Euler angles into the product of the three axis rotations', () => {
  const angle = fc.integer({ min: -360, max: 360 });
  fc.assert(
    fc.property(angle, angle, angle, (x, y, z) => {
      const pose = new transform();
      expect(string_to_transform(`0 0 0 ${x} ${y} ${z} 1 1 1`, pose)).toBe(true);
      const expected = multiply(about('x', x), multiply(about('y', y), about('z', z)));
      for (const part of ['x', 'y', 'z', 'w'] as const) expect(pose.rotation[part]).toBeCloseTo(expected[part], 5);
    }),
  );
});
