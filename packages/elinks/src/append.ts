import type { ByteLike, Char } from '@charstar/core';
import {
  borrowBytes,
  cLength,
  contentLength,
  keepBytes,
  readBytesOrNull,
  readChar,
  readCString,
  readSize,
} from '@charstar/core/dialect';
import { appendVerbatim, borrowCounted, safeToAppend } from './encode.js';
import { commit, ElinksString, open, openToRead } from './string.js';

/**
 * Appends `source` up to its first NUL, and returns `string`.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * const line = init_string(new ElinksString());
 * String(add_to_string(line, 'GET /')); // 'GET /'
 */
export function add_to_string(string: ElinksString, source: ByteLike): ElinksString {
  const bytes = borrowBytes('add_to_string', source, 0);
  return appendVerbatim('add_to_string', string, bytes, cLength(bytes));
}

/**
 * Appends the first `length` of `bytes`, NULs included, and returns `string`.
 *
 * @throws `ERR_BOUNDS` if `length` is past the end of `bytes`.
 * @example
 * const line = init_string(new ElinksString());
 * add_bytes_to_string(line, 'a\0bc', 3).length; // 3
 */
export function add_bytes_to_string(string: ElinksString, bytes: ByteLike, length: number): ElinksString {
  const fn = 'add_bytes_to_string';
  const count = readSize(fn, length);
  return appendVerbatim(fn, string, borrowCounted(fn, bytes, count), count);
}

/**
 * Appends all of `from`, NULs included, and returns `string`. Any dialect's string may stand in for `from`; so may a
 * JavaScript string or bare bytes, which end at their first NUL.
 *
 * @throws `ERR_STATE` if either `ElinksString` is not initialised; `ERR_ARGUMENT` for any other NULL.
 * @example
 * const laugh = add_to_string(init_string(new ElinksString()), 'ha');
 * String(add_string_to_string(laugh, laugh)); // 'haha'
 */
export function add_string_to_string(string: ElinksString, from: ByteLike): ElinksString {
  const fn = 'add_string_to_string';
  if (from instanceof ElinksString) {
    const { bytes, length } = openToRead(fn, from);
    return appendVerbatim(fn, string, bytes, length);
  }
  const bytes = borrowBytes(fn, from, 0);
  return appendVerbatim(fn, string, bytes, contentLength(from, bytes));
}

/**
 * Appends each C string up to the first NULL or the last argument, and returns `string`. All of them are read before
 * any is appended.
 *
 * @example
 * const header = init_string(new ElinksString());
 * String(string_concat(header, 'Host', ': ', 'a', null, 'unread')); // 'Host: a'
 */
export function string_concat(string: ElinksString, ...sources: (ByteLike | null)[]): ElinksString {
  const fn = 'string_concat';
  const pieces: Uint8Array[] = [];
  let total = 0;
  for (const source of sources) {
    const bytes = typeof source === 'string' ? keepBytes(fn, source) : readBytesOrNull(fn, source);
    if (bytes === null) break;
    const piece = readCString(fn, bytes);
    pieces.push(piece);
    total += piece.length;
  }
  const out = open(fn, string);
  out.reserve(total);
  for (const piece of pieces.map((each) => safeToAppend(out, each, each.length))) out.append(piece);
  return commit(string, out);
}

function appendRepeated(fn: string, string: ElinksString, character: Char, times: number): ElinksString | null {
  const byte = readChar(fn, character);
  const out = open(fn, string);
  if (byte === 0) return null;
  out.repeat(byte, times);
  return commit(string, out);
}

/**
 * Appends one byte.
 *
 * @returns `string`; or `null`, with nothing appended, if `character` is NUL.
 * @example
 * const path = init_string(new ElinksString());
 * String(add_char_to_string(path, '/')); // '/'
 * add_char_to_string(path, 0); // null
 */
export function add_char_to_string(string: ElinksString, character: Char): ElinksString | null {
  return appendRepeated('add_char_to_string', string, character, 1);
}

/**
 * Appends one byte `times` times.
 *
 * @returns `string`; or `null`, with nothing appended, if `character` is NUL.
 * @throws `ERR_ARGUMENT` if `times` is negative.
 * @example
 * String(add_xchar_to_string(init_string(new ElinksString()), '-', 5)); // '-----'
 */
export function add_xchar_to_string(string: ElinksString, character: Char, times: number): ElinksString | null {
  const fn = 'add_xchar_to_string';
  return appendRepeated(fn, string, character, readSize(fn, times));
}

/**
 * Appends a carriage return and a line feed, and returns `string`.
 *
 * @example
 * String(add_crlf_to_string(init_string(new ElinksString()))); // '\r\n'
 */
export function add_crlf_to_string(string: ElinksString): ElinksString {
  const out = open('add_crlf_to_string', string);
  out.appendAscii('\r\n');
  return commit(string, out);
}
