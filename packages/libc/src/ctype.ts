// `EOF` reads as the byte 255, which is in no class in the C locale.
import type { Char } from '@charstar/core';
import { digitValue, isAlphanumeric, isDigit, isSpace, readChar, toLower, toUpper } from '@charstar/core/dialect';
import { EOF } from './stdio/eof.js';

function within(byte: number, first: number, last: number): boolean {
  return byte >= first && byte <= last;
}

/**
 * Whether `c`, a `Char` or `EOF`, is an ASCII letter or digit.
 *
 * @example
 * isalnum('_'); // false
 */
export function isalnum(c: Char): boolean {
  return isAlphanumeric(readChar('isalnum', c));
}

/**
 * Whether `c`, a `Char` or `EOF`, is an ASCII letter.
 *
 * @example
 * isalpha('q'); // true
 */
export function isalpha(c: Char): boolean {
  return within(toLower(readChar('isalpha', c)), 0x61, 0x7a);
}

/**
 * Whether `c`, a `Char` or `EOF`, is a space or a tab.
 *
 * @example
 * isblank('\n'); // false
 */
export function isblank(c: Char): boolean {
  const byte = readChar('isblank', c);
  return byte === 0x20 || byte === 0x09;
}

/**
 * Whether `c`, a `Char` or `EOF`, is a control character: 0 to 31, or 127.
 *
 * @example
 * iscntrl(127); // true
 */
export function iscntrl(c: Char): boolean {
  const byte = readChar('iscntrl', c);
  return byte < 0x20 || byte === 0x7f;
}

/**
 * Whether `c`, a `Char` or `EOF`, is a decimal digit.
 *
 * @example
 * isdigit('7'); // true
 */
export function isdigit(c: Char): boolean {
  return isDigit(readChar('isdigit', c));
}

/**
 * Whether `c`, a `Char` or `EOF`, is printable and not a space: 33 to 126.
 *
 * @example
 * isgraph(' '); // false
 */
export function isgraph(c: Char): boolean {
  return within(readChar('isgraph', c), 0x21, 0x7e);
}

/**
 * Whether `c`, a `Char` or `EOF`, is one of `a` to `z`.
 *
 * @example
 * islower('a'); // true
 */
export function islower(c: Char): boolean {
  return within(readChar('islower', c), 0x61, 0x7a);
}

/**
 * Whether `c`, a `Char` or `EOF`, is printable: 32 to 126.
 *
 * @example
 * isprint(' '); // true
 */
export function isprint(c: Char): boolean {
  return within(readChar('isprint', c), 0x20, 0x7e);
}

/**
 * Whether `c`, a `Char` or `EOF`, is printable, and neither a space, a letter nor a digit.
 *
 * @example
 * ispunct('_'); // true
 */
export function ispunct(c: Char): boolean {
  const byte = readChar('ispunct', c);
  return within(byte, 0x21, 0x7e) && !isAlphanumeric(byte);
}

/**
 * Whether `c`, a `Char` or `EOF`, is a space, `\t`, `\n`, `\v`, `\f` or `\r`.
 *
 * @example
 * isspace(EOF); // false
 */
export function isspace(c: Char): boolean {
  return isSpace(readChar('isspace', c));
}

/**
 * Whether `c`, a `Char` or `EOF`, is one of `A` to `Z`.
 *
 * @example
 * isupper('a'); // false
 */
export function isupper(c: Char): boolean {
  return within(readChar('isupper', c), 0x41, 0x5a);
}

/**
 * Whether `c`, a `Char` or `EOF`, is a hexadecimal digit, in either case.
 *
 * @example
 * isxdigit('F'); // true
 */
export function isxdigit(c: Char): boolean {
  return digitValue(readChar('isxdigit', c)) < 16;
}

/**
 * Whether `c`, which may be any integer, is from 0 to 127.
 *
 * @example
 * isascii(200); // false
 */
export function isascii(c: Char): boolean {
  return within(Number.isInteger(c) ? (c as number) : readChar('isascii', c), 0, 0x7f);
}

/**
 * The byte `c`, with `A` to `Z` in lower case. `EOF` stays `EOF`.
 *
 * @example
 * tolower('A'); // 97
 */
export function tolower(c: Char): number {
  return c === EOF ? EOF : toLower(readChar('tolower', c));
}

/**
 * The byte `c`, with `a` to `z` in upper case. `EOF` stays `EOF`.
 *
 * @example
 * toupper('a'); // 65
 */
export function toupper(c: Char): number {
  if (c === EOF) return EOF;
  return toUpper(readChar('toupper', c));
}
