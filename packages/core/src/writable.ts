import { failType } from './errors.js';

export const WRITABLE = 'something that may be changed';

/**
 * Throws `ERR_ARGUMENT` if `struct` is frozen or has a read-only field. Check every struct before writing any.
 *
 * `rewrite` stores each field's own value back. Measured on V8, that costs next to nothing if `rewrite` is a constant,
 * whereas `Object.isFrozen` calls into the runtime and misses a getter without a setter.
 */
export function checkWritable<T>(fn: string, struct: T, rewrite: (struct: T) => void): void {
  try {
    rewrite(struct);
  } catch {
    failType(fn, WRITABLE, struct);
  }
}
