import type { ByteLike, Int64 } from '@charstar/core';
import { borrowBytes, cLength, measureCString, readSize } from '@charstar/core/dialect';

/**
 * How many bytes `s` has before its first NUL, or before the end of its array.
 *
 * @example
 * strlen('naïve'); // 6
 */
export function strlen(s: ByteLike): number {
  return measureCString('strlen', s);
}

/**
 * As {@link strlen}, but at most `maxlen`.
 *
 * @example
 * strnlen('hello', 3); // 3
 */
export function strnlen(s: ByteLike, maxlen: Int64): number {
  const limit = readSize('strnlen', maxlen);
  return cLength(borrowBytes('strnlen', s, 0, limit), limit);
}
