import { checkBounds, readSize } from '../arguments.js';
import { findByte } from '../kernels/find.js';
import { allocate, copyBytes, moveTerminated } from './copy.js';
import { decodeUtf8 } from './decode.js';
import { borrowBytes, readBytes, readDestination } from './input.js';
import { upToNul, utf8Length } from './js-string.js';
import type { ByteLike } from './protocol.js';

/** C's `strnlen`: the index of the first NUL, or the end of the view, or `limit`, whichever comes first. */
export function cLength(bytes: Uint8Array, limit: number = bytes.length): number {
  const end = Math.min(limit, bytes.length);
  const terminator = findByte(bytes, 0, 0, end);
  return terminator < 0 ? end : terminator;
}

/**
 * C's `strlen` of a `const char *` parameter. A JavaScript string is measured without being encoded.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * import { measureCString } from '@charstar/core/dialect';
 * measureCString('example', 'né\0e'); // 3
 */
export function measureCString(fn: string, value: ByteLike): number {
  return typeof value === 'string' ? utf8Length(upToNul(value)) : cLength(readBytes(fn, value));
}

/** The byte at `index`, or NUL past the end of the view. */
export function byteAt(bytes: Uint8Array, index: number): number {
  return index < bytes.length ? bytes[index] : 0;
}

/** A `const char *` parameter up to its terminator, safe to keep. Hot paths use `borrowBytes` and {@link cLength}. */
export function readCString(fn: string, value: ByteLike): Uint8Array {
  const bytes = readBytes(fn, value);
  const length = cLength(bytes);
  return length === bytes.length ? bytes : bytes.subarray(0, length);
}

/** Writes `source[start..end]` and a NUL to the start of `dest`, which may overlap it. Checks `dest` first. */
export function writeCString(fn: string, dest: Uint8Array, source: Uint8Array, start: number, end: number): void {
  checkBounds(fn, end - start + 1, readDestination(fn, dest).length);
  moveTerminated(dest, 0, source, start, end);
}

/** A new C string that holds a *copy* of `source[start..end]`. Throws `ERR_LIMIT` past `MAX_BYTES`. */
export function newCString(fn: string, source: Uint8Array, start: number, end: number): Uint8Array {
  const copy = allocate(fn, end - start + 1);
  copyBytes(copy, 0, source, start, end);
  return copy;
}

/**
 * Makes a writable C string: a *copy* of `value` up to its first NUL, then zeros to `capacity` bytes.
 * Without `capacity` there is room for the terminator alone.
 *
 * @throws `ERR_BOUNDS` if `capacity` cannot hold the text and its terminator.
 * @example
 * Array.from(cstr('hi', 4)); // [104, 105, 0, 0]
 */
export function cstr(value: ByteLike, capacity?: number): Uint8Array {
  const bytes = borrowBytes('cstr', value, 0);
  const length = cLength(bytes);
  const size = capacity === undefined ? length + 1 : readSize('cstr', capacity);
  checkBounds('cstr', length + 1, size);
  const result = allocate('cstr', size);
  copyBytes(result, 0, bytes, 0, length);
  return result;
}

/**
 * Reads a C string, up to its first NUL, as a JavaScript string. Bytes that are not UTF-8 become U+FFFD.
 * A string object's own `toString()` reads past NULs.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * text(cstr('naïve', 32)); // 'naïve'
 */
export function text(value: ByteLike | null): string {
  const bytes = borrowBytes('text', value as ByteLike, 0);
  return decodeUtf8('text', bytes, 0, cLength(bytes));
}
