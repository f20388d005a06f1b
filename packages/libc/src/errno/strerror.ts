import { cstr } from '@charstar/core';
import { wrapInteger } from '@charstar/core/dialect';
import { errno } from './errno.js';
import { ERRORS } from './table.js';

/** The message for `code`, which is checked as an `int` argument of `fn`. */
export function errorMessage(fn: string, code: number): string {
  const errnum = wrapInteger(fn, code, 32, true) as number;
  return ERRORS[errnum]?.[1] ?? `Unknown error ${errnum}`;
}

/**
 * The message for an `errno` code, as a new C string.
 *
 * @example
 * text(strerror(ENOENT)); // 'No such file or directory'
 * text(strerror(999)); // 'Unknown error 999'
 */
export function strerror(errnum: number): Uint8Array {
  return cstr(errorMessage('strerror', errnum));
}

/** What `%m` prints, or `%#m` if `asName`. */
export function describeErrno(asName: boolean): string | number {
  const code = errno.value;
  return asName ? (ERRORS[code]?.[0] ?? code) : errorMessage('%m', code);
}
