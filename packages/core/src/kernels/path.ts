import { failType } from '../errors.js';

/** Which implementation the byte kernels use. Every choice gives the same results. */
export type KernelPath = 'auto' | 'plain' | 'native' | 'simd';

export let kernelPath: KernelPath = 'auto';

/**
 * How many of `length` bytes a kernel that may stop early gives to its plain loop first, as most searches end soon.
 * None under a forced path.
 */
export function headLength(length: number, threshold: number): number {
  if (kernelPath !== 'auto') return 0;
  return length < 2 * threshold ? length : threshold;
}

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
