import { failType } from './errors.js';
import { WRITABLE } from './writable.js';

/** Stands in for a C out-parameter, `T *`. A frozen or getter-only one is refused with `ERR_ARGUMENT`. */
export interface Ref<T> {
  value: T;
}

/**
 * Makes an out-parameter that starts as `value`.
 *
 * @example
 * const count = ref(0);
 * sscanf('42', '%d', count);
 * count.value; // 42
 */
export function ref<T>(value: T): Ref<T> {
  return { value };
}

/** Throws `ERR_ARGUMENT` unless `out` is a writable {@link Ref}. Check every out-parameter before writing any. */
export function checkRef(fn: string, out: unknown): asserts out is Ref<unknown> {
  if (!isWritableRef(out)) refuse(fn, out);
}

function refuse(fn: string, out: unknown): never {
  failType(fn, isRef(out) ? WRITABLE : 'an out-parameter from ref()', out);
}

/** Whether {@link checkRef} would accept `out`. */
export function isWritableRef(out: unknown): out is Ref<unknown> {
  try {
    // NULL throws here, and any other primitive at the store.
    const { value } = out as Ref<unknown>;
    if (typeof value === 'number' ? typeof out === 'function' : !isRef(out)) return false;
    (out as Ref<unknown>).value = value;
    return true;
  } catch {
    return false;
  }
}

function isRef(out: unknown): out is Ref<unknown> {
  return typeof out === 'object' && out !== null && 'value' in out && typeof out.value !== 'function';
}
