import type { ByteLike, Char, Int64 } from '@charstar/core';
import {
  borrowBytes,
  checkBounds,
  cLength,
  findByte,
  findByteOrEnd,
  isAlphanumeric,
  lowerCase,
  readChar,
  readDestination,
  readInteger,
  trimEnd,
  trimStart,
  upperCase,
} from '@charstar/core/dialect';

/**
 * Replaces any trailing CRs and LFs with `c`, in place. Returns `string`, which may be NULL.
 *
 * @throws `ERR_BOUNDS` if there is no room for `c` and the terminator.
 * @example
 * text(terminate_string(cstr('done\r\n'), ';')); // 'done;'
 */
export function terminate_string<T extends Uint8Array | null>(string: T, c: Char): T {
  const last = readChar('terminate_string', c);
  if (string === null) return string;
  let end = cLength(readDestination('terminate_string', string));
  while (end > 0 && isnewline(string[end - 1] as number)) end--;
  checkBounds('terminate_string', end + 2, string.length);
  string[end] = last;
  string[end + 1] = 0;
  return string;
}

/**
 * Zeroes trailing whitespace in place, and returns a *view* from the first other byte. NULL gives NULL.
 * With `c`, it leaves whitespace alone: it zeroes the text from the first `c` on, and returns `string`.
 *
 * @example
 * text(trim_string(cstr('\t two words \n'))); // 'two words'
 * text(trim_string(cstr('abcxefgh'), 'x')); // 'abc'
 */
export function trim_string(string: Uint8Array, c: Char): Uint8Array;
export function trim_string(string: Uint8Array | null, c: Char): Uint8Array | null;
export function trim_string(string: Uint8Array): Uint8Array;
export function trim_string(string: Uint8Array | null): Uint8Array | null;
export function trim_string(string: Uint8Array | null, c?: Char, array?: unknown): Uint8Array | null {
  // In `lines.map(trim_string)` the second argument is an index, and the third gives that away.
  const stop = c === undefined || array !== undefined ? null : readChar('trim_string', c);
  if (string === null) return null;
  const length = cLength(readDestination('trim_string', string));
  if (stop !== null) return string.fill(0, findByteOrEnd(string, stop, 0), length);
  const end = trimEnd(string, 0, length);
  if (end < length) string.fill(0, end, length);
  const start = trimStart(string, 0, end);
  return start === 0 ? string : string.subarray(start);
}

/**
 * Replaces each `c1` with `c2` in the first `length` bytes. A NUL does not stop it. A negative length does nothing.
 *
 * @throws `ERR_BOUNDS` if `string` is shorter than `length`.
 * @example
 * const path = cstr('a/b/c');
 * replace_char(path, '/', '.', 3);
 * text(path); // 'a.b/c'
 */
export function replace_char(string: Uint8Array, c1: Char, c2: Char, length: Int64): void {
  const from = readChar('replace_char', c1);
  const to = readChar('replace_char', c2);
  const end = Math.max(readInteger('replace_char', length), 0);
  checkBounds('replace_char', end, readDestination('replace_char', string).length);
  for (let at = findByte(string, from, 0, end); at >= 0; at = findByte(string, from, at + 1, end)) string[at] = to;
}

/**
 * Lowers the ASCII letters in place. Returns `string`, which may be NULL.
 *
 * @example
 * text(strlwr(cstr('ÉCOLE'))); // 'École'
 */
export function strlwr<T extends Uint8Array | null>(string: T): T {
  if (string !== null) lowerCase(string, 0, cLength(readDestination('strlwr', string)));
  return string;
}

/**
 * Raises the ASCII letters in place. Returns `string`, which may be NULL.
 *
 * @example
 * text(strupr(cstr('école'))); // 'éCOLE'
 */
export function strupr<T extends Uint8Array | null>(string: T): T {
  if (string !== null) upperCase(string, 0, cLength(readDestination('strupr', string)));
  return string;
}

/**
 * Whether every byte is an ASCII letter or digit. The empty string is a word.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * is_word('snake_case'); // false
 */
export function is_word(string: ByteLike): boolean {
  const bytes = borrowBytes('is_word', string, 0);
  let at = 0;
  while (at < bytes.length && isAlphanumeric(bytes[at] as number)) at++;
  return at === bytes.length || bytes[at] === 0;
}

/**
 * Whether `c` is LF or CR.
 *
 * @example
 * isnewline('\r'); // true
 */
export function isnewline(c: Char): boolean {
  const byte = readChar('isnewline', c);
  return byte === 0x0a || byte === 0x0d;
}
