import type { ByteLike, Int64 } from '@charstar/core';
import {
  borrowBytes,
  checkBounds,
  cLength,
  failType,
  isBytes,
  moveBytes,
  newCString,
  readDestination,
  readInteger,
  readSize,
  trimEnd,
  trimStart,
  writeCString,
} from '@charstar/core/dialect';

/**
 * A *copy* of `str`, with its terminator.
 *
 * @throws `ERR_ARGUMENT` for NULL, and `ERR_LIMIT` past `MAX_BYTES`.
 * @example
 * Array.from(string_duplicate('hi')); // [104, 105, 0]
 */
export function string_duplicate(str: ByteLike): Uint8Array {
  const bytes = borrowBytes('string_duplicate', str, 0);
  return newCString('string_duplicate', bytes, 0, cLength(bytes));
}

/**
 * Lets ported code keep its calls. The garbage collector frees strings, so this leaves `str` as it is.
 *
 * @throws `ERR_ARGUMENT` unless `str` is a `Uint8Array` or NULL.
 */
export function string_free(str: Uint8Array | null): void {
  if (str !== null && !isBytes(str)) failType('string_free', 'a Uint8Array or null', str);
}

/**
 * Makes `str` empty by zeroing its first byte, and returns it.
 *
 * @throws `ERR_BOUNDS` if `str` has no bytes at all.
 * @example
 * text(string_empty(cstr('wall'))); // ''
 */
export function string_empty(str: Uint8Array): Uint8Array {
  writeCString('string_empty', str, str, 0, 0);
  return str;
}

/**
 * Copies `source` and a terminator to `dest`, which may overlap it, and returns `dest`.
 *
 * @throws `ERR_BOUNDS` if they do not fit.
 * @example
 * text(string_copy(cstr('', 8), 'wall')); // 'wall'
 * string_copy(cstr('', 4), 'wall'); // throws ERR_BOUNDS
 */
export function string_copy(dest: Uint8Array, source: ByteLike): Uint8Array {
  const bytes = borrowBytes('string_copy', source, 0);
  writeCString('string_copy', dest, bytes, 0, cLength(bytes));
  return dest;
}

/**
 * C's `strncpy`: writes exactly `length` bytes to `dest`, which are `source` and then NULs, and returns `dest`.
 * Quirk: a source of `length` bytes or more gets no terminator.
 *
 * @throws `ERR_BOUNDS` if `dest` is shorter than `length`, and `ERR_ARGUMENT` for a negative length.
 * @example
 * text(string_ncopy(cstr('stones'), 'wall', 3)); // 'walnes'
 */
export function string_ncopy(dest: Uint8Array, source: ByteLike, length: Int64): Uint8Array {
  const fn = 'string_ncopy';
  const size = readSize(fn, length);
  const bytes = borrowBytes(fn, source, 0, size);
  checkBounds(fn, size, readDestination(fn, dest).length);
  const copied = cLength(bytes, size);
  moveBytes(dest, 0, bytes, 0, copied);
  return dest.fill(0, copied, size);
}

/**
 * Copies up to `length` bytes of `source`, from byte `start`, and a terminator to `dest`, which may overlap it.
 * A negative length takes the rest, and a start at or past the end gives the empty string.
 *
 * @throws `ERR_BOUNDS` if the result does not fit, and `ERR_ARGUMENT` for a negative start.
 * @example
 * const part = cstr('', 8);
 * string_mid(part, 'stone_wall', 6, -1);
 * text(part); // 'wall'
 */
export function string_mid(dest: Uint8Array, source: ByteLike, start: number, length: number): void {
  const fn = 'string_mid';
  const from = readSize(fn, start);
  const count = readInteger(fn, length);
  const limit = count < 0 ? undefined : from + count;
  const bytes = borrowBytes(fn, source, 0, limit);
  const end = cLength(bytes, limit);
  writeCString(fn, dest, bytes, Math.min(from, end), end);
}

/**
 * Trims ASCII whitespace in place. It writes a NUL after the last byte that stays, and returns a *view* of `str` from
 * the first. Nothing moves, so `str` itself still starts with its whitespace.
 *
 * @throws `ERR_ARGUMENT` unless `str` is a `Uint8Array`.
 * @example
 * const line = cstr('  wall \r\n');
 * text(string_trim(line)); // 'wall'
 * text(line); // '  wall'
 */
export function string_trim(str: Uint8Array): Uint8Array {
  const length = cLength(readDestination('string_trim', str));
  const start = trimStart(str, 0, length);
  const end = trimEnd(str, start, length);
  if (end < length) str[end] = 0;
  return start === 0 ? str : str.subarray(start);
}
