import type { ByteLike } from '@charstar/core';
import { borrowBytes, cLength, findLastByte, writeCString } from '@charstar/core/dialect';

const SLASH = 0x2f;
const BACKSLASH = 0x5c;
const DOT = 0x2e;

/** The index just after the last separator before `end`, or 0. */
function nameStart(bytes: Uint8Array, end: number): number {
  const afterSlash = findLastByte(bytes, SLASH, 0, end) + 1;
  return Math.max(afterSlash, findLastByte(bytes, BACKSLASH, afterSlash, end) + 1);
}

/**
 * Copies the directory of `path`, with its last separator, into `dest`. Both `/` and `\` separate.
 * A path without a separator gives the empty string.
 *
 * @throws `ERR_BOUNDS` if `dest` cannot hold the directory and its terminator.
 * @example
 * const directory = cstr('', 32);
 * string_directory_from_path(directory, 'assets/wall.png');
 * text(directory); // 'assets/'
 */
export function string_directory_from_path(dest: Uint8Array, path: ByteLike): void {
  const fn = 'string_directory_from_path';
  const bytes = borrowBytes(fn, path, 0);
  writeCString(fn, dest, bytes, 0, nameStart(bytes, cLength(bytes)));
}

/**
 * Copies the file name of `path`, with its extension, into `dest`. Both `/` and `\` separate.
 * A path without a separator is all file name; the original then leaves `dest` alone.
 *
 * @throws `ERR_BOUNDS` if `dest` cannot hold the name and its terminator.
 * @example
 * const name = cstr('', 32);
 * string_filename_from_path(name, 'assets/wall.png');
 * text(name); // 'wall.png'
 */
export function string_filename_from_path(dest: Uint8Array, path: ByteLike): void {
  const fn = 'string_filename_from_path';
  const bytes = borrowBytes(fn, path, 0);
  const end = cLength(bytes);
  writeCString(fn, dest, bytes, nameStart(bytes, end), end);
}

/**
 * Copies the file name of `path`, up to its last dot, into `dest`. Quirk: `.gitignore` is all extension.
 *
 * @throws `ERR_BOUNDS` if `dest` cannot hold the name and its terminator.
 * @example
 * const name = cstr('', 32);
 * string_filename_no_extension_from_path(name, 'assets/wall.tar.gz');
 * text(name); // 'wall.tar'
 */
export function string_filename_no_extension_from_path(dest: Uint8Array, path: ByteLike): void {
  const fn = 'string_filename_no_extension_from_path';
  const bytes = borrowBytes(fn, path, 0);
  const end = cLength(bytes);
  const start = nameStart(bytes, end);
  const dot = findLastByte(bytes, DOT, start, end);
  writeCString(fn, dest, bytes, start, dot < 0 ? end : dot);
}
