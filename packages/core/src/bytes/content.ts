import { readCString } from './c-string.js';
import { isBytes, readBytesOrNull } from './input.js';
import type { ByteLike } from './protocol.js';

/**
 * Reads a value that stands in for a dialect's own string struct, safe to keep. A string object knows its length,
 * so its NULs are data; a JavaScript string or bare bytes end at the first NUL. NULL gives `null`.
 */
export function readContent(fn: string, value: ByteLike | null): Uint8Array | null {
  return typeof value === 'string' || isBytes(value) ? readCString(fn, value) : readBytesOrNull(fn, value);
}
