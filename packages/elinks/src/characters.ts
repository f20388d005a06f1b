import type { Char } from '@charstar/core';
import {
  digitValue,
  hexDigit,
  isAlphanumeric,
  isDigit,
  readChar,
  toLower,
  toUpper,
  wrapInteger,
} from '@charstar/core/dialect';

/** These take an `int` in C, so EOF and every other number is a value that belongs to no class. */
function readCode(fn: string, c: Char): number {
  return typeof c === 'number' ? (wrapInteger(fn, c, 32, true) as number) : readChar(fn, c);
}

function isAmong(code: number, characters: string): boolean {
  return code > 0 && code < 0x80 && characters.includes(String.fromCharCode(code));
}

/** As {@link is_safe_in_shell}, for a byte. */
export function isShellSafe(code: number): boolean {
  return isAlphanumeric(code) || isAmong(code, '@+./:_');
}

/**
 * `c` in lower case if it is an ASCII letter; otherwise `c`.
 *
 * @example
 * c_tolower('A'); // 97
 */
export function c_tolower(c: Char): number {
  return toLower(readCode('c_tolower', c));
}

/**
 * `c` in upper case if it is an ASCII letter; otherwise `c`.
 *
 * @example
 * c_toupper('a'); // 65
 */
export function c_toupper(c: Char): number {
  return toUpper(readCode('c_toupper', c));
}

/**
 * Whether `c` is `a` to `z`.
 *
 * @example
 * c_islower(0xe9); // false
 */
export function c_islower(c: Char): boolean {
  const code = readCode('c_islower', c);
  return toUpper(code) !== code;
}

/**
 * Whether `c` is `A` to `Z`.
 *
 * @example
 * c_isupper('Z'); // true
 */
export function c_isupper(c: Char): boolean {
  const code = readCode('c_isupper', c);
  return toLower(code) !== code;
}

/**
 * Whether `c` is an ASCII letter.
 *
 * @example
 * isasciialpha('7'); // false
 */
export function isasciialpha(c: Char): boolean {
  const code = readCode('isasciialpha', c);
  return isAlphanumeric(code) && !isDigit(code);
}

/**
 * Whether `c` is an ASCII letter or digit.
 *
 * @example
 * isasciialnum('7'); // true
 */
export function isasciialnum(c: Char): boolean {
  return isAlphanumeric(readCode('isasciialnum', c));
}

/**
 * Whether `c` is `"` or `'`.
 *
 * @example
 * isquote('`'); // false
 */
export function isquote(c: Char): boolean {
  return isAmong(readCode('isquote', c), `"'`);
}

/**
 * Whether `c` is an ASCII letter, a digit, `_` or `-`.
 *
 * @example
 * isident('-'); // true
 */
export function isident(c: Char): boolean {
  const code = readCode('isident', c);
  return isAlphanumeric(code) || isAmong(code, '_-');
}

/**
 * Whether `c` is an ASCII letter, a digit, or one of `@ + . / : _`.
 *
 * @example
 * is_safe_in_shell('-'); // false
 */
export function is_safe_in_shell(c: Char): boolean {
  return isShellSafe(readCode('is_safe_in_shell', c));
}

/**
 * The lower-case hex digit, as a byte, for `a` of 0 to 15. Quirk: other values count on past `f`, or back from `0`.
 *
 * @example
 * hx(10); // 97
 */
export function hx(a: number): number {
  return hexDigit(wrapInteger('hx', a, 32, true) as number, false) & 0xff;
}

/**
 * As {@link hx}, in upper case.
 *
 * @example
 * Hx(10); // 65
 */
export function Hx(a: number): number {
  return hexDigit(wrapInteger('Hx', a, 32, true) as number, true) & 0xff;
}

/**
 * The value of a hex digit of either case, or -1.
 *
 * @example
 * unhx('F'); // 15
 * unhx('g'); // -1
 */
export function unhx(a: Char): number {
  const value = digitValue(readCode('unhx', a));
  return value < 16 ? value : -1;
}
