import { cLength, readCString } from './c-string.js';
import { isBytes, readBytesOrNull } from './input.js';
import { keepBytes } from './pool.js';
import type { ByteLike } from './protocol.js';

/**
 * Reads a value that stands in for a dialect's own string struct, safe to keep. A string object knows its length,
 * so its NULs are data; a JavaScript string or bare bytes end at the first NUL. NULL gives `null`.
 * A JavaScript string is encoded into pooled memory.
 */
export function readContent(fn: string, value: ByteLike | null): Uint8Array | null {
  if (typeof value === 'string') return readCString(fn, keepBytes(fn, value));
  return isBytes(value) ? readCString(fn, value) : readBytesOrNull(fn, value);
}

/**
 * How many of `bytes`, which were read or borrowed from `value`, are content by the rule of {@link readContent}.
 *
 * @example
 * import { borrowBytes, contentLength } from '@charstar/core/dialect';
 * contentLength('a\0b', borrowBytes('example', 'a\0b', 0)); // 1
 */
export function contentLength(value: ByteLike, bytes: Uint8Array): number {
  return typeof value === 'string' || value === bytes ? cLength(bytes) : bytes.length;
}
