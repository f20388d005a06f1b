import type { ByteLike, Char } from '@charstar/core';
import { findByte, readChar } from '@charstar/core/dialect';
import { appendCounted } from './encode.js';
import type { ElinksString } from './string.js';

function appendReplaced(
  fn: string,
  string: ElinksString,
  src: ByteLike,
  len: number,
  replaceable: Char,
  replacement: Char,
): ElinksString {
  const from = readChar(fn, replaceable);
  const to = readChar(fn, replacement);
  return appendCounted(fn, string, src, len, (out, bytes, length) => {
    const start = out.length;
    out.append(bytes, 0, length);
    for (let at = findByte(bytes, from, 0, length); at >= 0; at = findByte(bytes, from, at + 1, length)) {
      out.bytes[start + at] = to;
    }
  });
}

/**
 * Appends `len` bytes of `src` with `replacement` in place of each `replaceable`, and returns `string`.
 * Neither `src` nor the earlier content changes.
 *
 * @throws `ERR_BOUNDS` if `len` is past the end of `src`.
 * @example
 * String(add_string_replace(init_string(new ElinksString()), 'a b c', 5, ' ', '_')); // 'a_b_c'
 */
export function add_string_replace(
  string: ElinksString,
  src: ByteLike,
  len: number,
  replaceable: Char,
  replacement: Char,
): ElinksString {
  return appendReplaced('add_string_replace', string, src, len, replaceable, replacement);
}

/**
 * Appends `len` bytes of `src` as one part of an option's name, with `*` for each `.`. Returns `str`.
 *
 * @throws `ERR_BOUNDS` if `len` is past the end of `src`.
 * @example
 * String(add_optname_to_string(init_string(new ElinksString()), 'tar.gz', 6)); // 'tar*gz'
 */
export function add_optname_to_string(str: ElinksString, src: ByteLike, len: number): ElinksString {
  return appendReplaced('add_optname_to_string', str, src, len, '.', '*');
}

/**
 * The reverse of {@link add_optname_to_string}: `.` for each `*`. Returns `str`.
 *
 * @throws `ERR_BOUNDS` if `len` is past the end of `src`.
 * @example
 * String(add_real_optname_to_string(init_string(new ElinksString()), 'tar*gz', 6)); // 'tar.gz'
 */
export function add_real_optname_to_string(str: ElinksString, src: ByteLike, len: number): ElinksString {
  return appendReplaced('add_real_optname_to_string', str, src, len, '*', '.');
}
