import type { ByteLike } from '@charstar/core';
import { measureCString } from '@charstar/core/dialect';

/**
 * The index of the first NUL in `string`. Without one, the string ends where its view does.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * bstrlen('naïve'); // 6
 */
export function bstrlen(string: ByteLike): number {
  return measureCString('bstrlen', string);
}
