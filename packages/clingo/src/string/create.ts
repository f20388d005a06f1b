import type { ByteLike } from '@charstar/core';
import { borrowBytes, cLength, Hidden, pooledCString, readBytes } from '@charstar/core/dialect';
import { CONTENT, CString, measure } from './c-string.js';

let empty: CString | undefined;

function create(memory: Uint8Array, byteLength: number, refusedCount: number): CString | null {
  if (byteLength === 0) return empty_string_c();
  const content = measure(memory, byteLength);
  if (content.runeCount === refusedCount) return null;
  const str = new CString();
  str[CONTENT] = new Hidden(content);
  return str;
}

/** A string that holds a terminated copy of the first `length` of `bytes`; NULL if its rune count is -1. */
export function createCopy(fn: string, bytes: Uint8Array, length: number): CString | null {
  return create(pooledCString(fn, bytes, 0, length), length, -1);
}

function terminatedCopy(fn: string, text: string): Uint8Array {
  const bytes = borrowBytes(fn, text, 0);
  return pooledCString(fn, bytes, 0, bytes.length);
}

function createShared(fn: string, cstr: ByteLike, refusedCount: number): CString | null {
  // A JavaScript string has no memory to share, and its copy needs the terminator that `string_cstr_c` promises.
  const memory = typeof cstr === 'string' ? terminatedCopy(fn, cstr) : readBytes(fn, cstr);
  return create(memory, cLength(memory), refusedCount);
}

/**
 * The empty string. Every function that would make an empty string returns this one instance.
 *
 * @example
 * new_string_c('') === empty_string_c(); // true
 */
export function empty_string_c(): CString {
  if (empty === undefined) {
    empty = new CString();
    empty[CONTENT] = new Hidden(measure(new Uint8Array(0), 0));
  }
  return empty;
}

/**
 * A string that holds a *copy* of all of `chars`, NULs too; NULL if `string_length_c` would be -1 for it.
 *
 * @throws `ERR_ARGUMENT` for NULL, and `ERR_LIMIT` past `MAX_BYTES`.
 * @example
 * string_length_c(make_string_c('a\0b')!); // 3
 * make_string_c(Uint8Array.of(0xc3, 0x6f)); // null
 */
export function make_string_c(chars: ByteLike): CString | null {
  const bytes = borrowBytes('make_string_c', chars, 0);
  return createCopy('make_string_c', bytes, bytes.length);
}

/**
 * A string that holds a *copy* of the C string `cstr`; NULL if `string_length_c` would be -1 for it.
 *
 * @throws `ERR_ARGUMENT` for NULL, and `ERR_LIMIT` past `MAX_BYTES`.
 * @example
 * string_length_c(new_string_c('a\0b')!); // 1
 */
export function new_string_c(cstr: ByteLike): CString | null {
  const bytes = borrowBytes('new_string_c', cstr, 0);
  return createCopy('new_string_c', bytes, cLength(bytes));
}

/**
 * A string that takes over the memory of `cstr` as a *view*: do not write to it afterwards.
 * NULL if `string_length_c` would be -1 for it.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * const memory = cstr('fig');
 * string_cstr_c(adopt_cstr_c(memory)!) === memory; // true
 */
export function adopt_cstr_c(cstr: ByteLike): CString | null {
  return createShared('adopt_cstr_c', cstr, -1);
}

/**
 * A string that is a *view* of `cstr`, meant for literals. A JavaScript string is copied.
 *
 * Quirk: it accepts a rune count of -1, which the other constructors refuse, and gives NULL for text that is not
 * empty but counts 0 runes, which they accept.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * string_length_c(str_c(Uint8Array.of(0xc3, 0x6f))!); // -1
 * str_c(Uint8Array.of(0x9c)); // null
 */
export function str_c(cstr: ByteLike): CString | null {
  return createShared('str_c', cstr, 0);
}
