import { PACKAGES } from './packages.generated.js';

/** A module under test: ours, or someone else's port. */
export type Implementation = Readonly<Record<string, unknown>>;

/** The name of a package with cases. core counts as a dialect. */
export type Dialect = keyof typeof PACKAGES;

/** Every dialect, in the order of the reports. */
export const DIALECTS = Object.keys(PACKAGES) as readonly Dialect[];

export const KERNELS = ['auto', 'plain', 'native', 'simd'] as const;
export type Kernel = (typeof KERNELS)[number];

export function isDialect(name: string): name is Dialect {
  return Object.hasOwn(PACKAGES, name);
}

/** Imports our own package for a dialect. Imports are lazy, so that one broken package fails only its own cases. */
export function importDialect(dialect: Dialect): Promise<Implementation> {
  return PACKAGES[dialect]() as Promise<Implementation>;
}

/** Forces core's byte kernels onto one path. */
export async function selectKernel(kernel: Kernel): Promise<void> {
  (await import('@charstar/core')).setKernelPath(kernel);
}
