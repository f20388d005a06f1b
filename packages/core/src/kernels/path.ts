import { failType } from '../errors.js';

/** Which implementation the byte kernels use. Every choice gives the same results. */
export type KernelPath = 'auto' | 'plain' | 'native' | 'simd';

export let kernelPath: KernelPath = 'auto';

/**
 * Forces every kernel onto one path at every size, for tests and benchmarks, and returns the choice before.
 * A kernel runs its plain path where it lacks the forced one or the runtime does. `'auto'` chooses by size again.
 */
export function setKernelPath(path: KernelPath): KernelPath {
  if (!['auto', 'plain', 'native', 'simd'].includes(path)) {
    failType('setKernelPath', "'auto', 'plain', 'native' or 'simd'", path);
  }
  const before = kernelPath;
  kernelPath = path;
  return before;
}
