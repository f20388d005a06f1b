import type { ByteLike } from '@charstar/core';
import { copyOf } from '@charstar/core/dialect';
import { cChars } from '../chars.js';
import { bytesOf, CString, contentOf } from './c-string.js';

/**
 * Whether `str` has as many runes as bytes.
 *
 * @example
 * is_ascii_string_c(str_c('5 €')!); // false
 */
export function is_ascii_string_c(str: ByteLike): boolean {
  const { runeCount, byteLength } = contentOf('is_ascii_string_c', str);
  return runeCount === byteLength;
}

/**
 * The length in bytes, without a terminator.
 *
 * @example
 * string_byte_length_c(str_c('5 €')!); // 5
 */
export function string_byte_length_c(str: ByteLike): number {
  return contentOf('string_byte_length_c', str).byteLength;
}

/**
 * The length in runes, counted when the string was made.
 *
 * Quirk: the count hops from lead byte to lead byte without looking between them. It is -1 unless the last hop
 * begins at the last byte outside 80 to BF, and 0 if there is no such byte.
 *
 * @example
 * string_length_c(str_c('5 €')!); // 3
 * string_length_c(str_c(Uint8Array.of(0xc3, 0x6f, 0x6b))!); // 2
 */
export function string_length_c(str: ByteLike): number {
  return contentOf('string_length_c', str).runeCount;
}

/**
 * Whether `str` has no bytes.
 *
 * @example
 * string_is_empty_c(str_c('')!); // true
 */
export function string_is_empty_c(str: ByteLike): boolean {
  return contentOf('string_is_empty_c', str).byteLength === 0;
}

/**
 * All bytes of `str` as a *view*, which must not be written. It still holds after the string is destroyed.
 *
 * @example
 * string_chars_c(str_c('fig')!).s; // 3
 */
export function string_chars_c(str: ByteLike): cChars {
  return new cChars(bytesOf('string_chars_c', str));
}

/**
 * The C string inside `str` as a *view*, which must not be written. It still holds after the string is destroyed.
 * For a string that shares memory this is the array that it was made from. Any other string gives a *copy*.
 *
 * @example
 * Array.from(string_cstr_c(new_string_c('hi')!)); // [104, 105, 0]
 */
export function string_cstr_c(str: ByteLike): Uint8Array {
  const { memory, byteLength } = contentOf('string_cstr_c', str);
  // The whole program shares the empty string, and a stand-in has no terminator: both are copied.
  return byteLength > 0 && str instanceof CString ? memory : copyOf(memory, 0, byteLength, 1);
}
