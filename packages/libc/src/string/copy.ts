import type { ByteLike, Int64 } from '@charstar/core';
import {
  borrowBytes,
  checkBounds,
  cLength,
  moveTerminated,
  newCString,
  readDestination,
  readSize,
  writeCString,
  writePadded,
} from '@charstar/core/dialect';

/**
 * Copies `src` and a terminator to `dest`, and returns `dest`. The two may overlap.
 *
 * @throws `ERR_BOUNDS` if they do not fit.
 * @example
 * text(strcpy(cstr('', 4), 'abc')); // 'abc'
 * strcpy(cstr('', 4), 'abcd'); // throws ERR_BOUNDS
 */
export function strcpy(dest: Uint8Array, src: ByteLike): Uint8Array {
  const bytes = borrowBytes('strcpy', src, 0);
  writeCString('strcpy', dest, bytes, 0, cLength(bytes));
  return dest;
}

/**
 * As {@link strcpy}, but returns a *view* of `dest` from the terminator on.
 *
 * @throws `ERR_BOUNDS` if `src` and its terminator do not fit.
 * @example
 * const path = cstr('', 16);
 * stpcpy(stpcpy(path, '/usr'), '/lib');
 * text(path); // '/usr/lib'
 */
export function stpcpy(dest: Uint8Array, src: ByteLike): Uint8Array {
  const bytes = borrowBytes('stpcpy', src, 0);
  const length = cLength(bytes);
  writeCString('stpcpy', dest, bytes, 0, length);
  return dest.subarray(length);
}

/**
 * Writes exactly `n` bytes to `dest`: `src`, then NULs. Returns `dest`. Quirk: a `src` of `n` bytes or more leaves no
 * terminator.
 *
 * @throws `ERR_BOUNDS` if `n` is past the end of `dest`.
 * @example
 * text(strncpy(cstr('......'), 'abcdef', 3)); // 'abc...'
 */
export function strncpy(dest: Uint8Array, src: ByteLike, n: Int64): Uint8Array {
  const size = readSize('strncpy', n);
  writePadded('strncpy', dest, borrowBytes('strncpy', src, 0, size), size);
  return dest;
}

/**
 * Copies as much of `src` as fits in `size` bytes with a terminator, and nothing if `size` is 0. Returns the length of
 * `src`, so a result of `size` or more means that it was cut.
 *
 * @throws `ERR_BOUNDS` if `size` is past the end of `dest`.
 * @example
 * const name = cstr('', 4);
 * strlcpy(name, 'abcdef', name.length); // 6
 * text(name); // 'abc'
 */
export function strlcpy(dest: Uint8Array, src: ByteLike, size: Int64): number {
  const room = readSize('strlcpy', size);
  const bytes = borrowBytes('strlcpy', src, 0);
  checkBounds('strlcpy', room, readDestination('strlcpy', dest).length);
  return writeCut(dest, 0, room, bytes);
}

/**
 * Appends `src` to the string in `dest`, and returns `dest`.
 *
 * @throws `ERR_BOUNDS` if the result and its terminator do not fit.
 * @example
 * text(strcat(cstr('ab', 8), 'cd')); // 'abcd'
 */
export function strcat(dest: Uint8Array, src: ByteLike): Uint8Array {
  const bytes = borrowBytes('strcat', src, 0);
  return append('strcat', dest, bytes, cLength(bytes));
}

/**
 * Appends at most `n` bytes of `src`, and always a terminator, to the string in `dest`. Returns `dest`.
 *
 * @throws `ERR_BOUNDS` if the result and its terminator do not fit.
 * @example
 * text(strncat(cstr('ab', 8), 'cdef', 2)); // 'abcd'
 */
export function strncat(dest: Uint8Array, src: ByteLike, n: Int64): Uint8Array {
  const limit = readSize('strncat', n);
  const bytes = borrowBytes('strncat', src, 0, limit);
  return append('strncat', dest, bytes, cLength(bytes, limit));
}

/**
 * Appends as much of `src` as keeps `dest` within `size` bytes, terminator included. Returns the length that the whole
 * result would have. If the first `size` bytes of `dest` hold no NUL, it writes nothing and counts them as `size`.
 *
 * @throws `ERR_BOUNDS` if `size` is past the end of `dest`.
 * @example
 * const name = cstr('ab', 4);
 * strlcat(name, 'cdef', name.length); // 6
 * text(name); // 'abc'
 */
export function strlcat(dest: Uint8Array, src: ByteLike, size: Int64): number {
  const room = readSize('strlcat', size);
  const bytes = borrowBytes('strlcat', src, 0);
  checkBounds('strlcat', room, readDestination('strlcat', dest).length);
  return writeCut(dest, cLength(dest, room), room, bytes);
}

/**
 * A *copy* of `s`, with a terminator.
 *
 * @throws `ERR_LIMIT` past 2^30 - 1 bytes.
 * @example
 * Array.from(strdup('hi')); // [104, 105, 0]
 */
export function strdup(s: ByteLike): Uint8Array {
  const bytes = borrowBytes('strdup', s, 0);
  return newCString('strdup', bytes, 0, cLength(bytes));
}

/**
 * A *copy* of at most `n` bytes of `s`, with a terminator.
 *
 * @throws `ERR_LIMIT` past 2^30 - 1 bytes.
 * @example
 * text(strndup('hello', 2)); // 'he'
 */
export function strndup(s: ByteLike, n: Int64): Uint8Array {
  const limit = readSize('strndup', n);
  const bytes = borrowBytes('strndup', s, 0, limit);
  return newCString('strndup', bytes, 0, cLength(bytes, limit));
}

function append(fn: string, dest: Uint8Array, bytes: Uint8Array, length: number): Uint8Array {
  const at = cLength(readDestination(fn, dest));
  checkBounds(fn, at + length + 1, dest.length);
  moveTerminated(dest, at, bytes, 0, length);
  return dest;
}

/** Writes what fits of the C string `bytes` in `at..room`, and returns where all of it would end. */
function writeCut(dest: Uint8Array, at: number, room: number, bytes: Uint8Array): number {
  const length = cLength(bytes);
  if (at < room) moveTerminated(dest, at, bytes, 0, Math.min(length, room - at - 1));
  return at + length;
}
