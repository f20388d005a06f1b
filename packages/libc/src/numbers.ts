import type { ByteLike, Int64, Ref } from '@charstar/core';
import { borrowBytes, parseInteger, stringToInteger, stringToReal, wrapInteger } from '@charstar/core/dialect';
import { errno } from './errno/errno.js';

/**
 * The decimal integer at the start of `s`, after any whitespace, or 0 if there is none. Quirk: it is read as
 * {@link atol} reads it, and then wraps to 32 bits without an error.
 *
 * @example
 * atoi(' -42px'); // -42
 * atoi('4294967297'); // 1
 */
export function atoi(s: ByteLike): number {
  const value = typeof s === 'string' ? readShortDigits(s) : readDecimal(borrowBytes('atoi', s, 0));
  if (typeof value === 'number') return value | 0;
  return wrapInteger('atoi', stringToInteger('atoi', s, null, 10, true, errno), 32, true) as number;
}

/**
 * {@link strtol} in base 10.
 *
 * @example
 * atol('4294967297'); // 4294967297n
 */
export function atol(s: ByteLike): bigint {
  return toLong(stringToInteger('atol', s, null, 10, true, errno));
}

/** The same as {@link atol}, since `long` has 64 bits. */
export function atoll(s: ByteLike): bigint {
  return toLong(stringToInteger('atoll', s, null, 10, true, errno));
}

/**
 * {@link strtod} without its `end`.
 *
 * @example
 * atof('1.5e3 m'); // 1500
 */
export function atof(s: ByteLike): number {
  return stringToReal('atof', s, null, false, errno);
}

/**
 * Reads an integer in `base`, from 2 to 36, after any whitespace. Base 0 reads `0x` as hexadecimal and a leading `0` as
 * octal. `end` gets the byte offset where it stopped: 0, with a result of 0, if there is no number.
 *
 * Past 64 bits it returns the nearest limit and sets `errno` to `ERANGE`. Any other base returns 0, sets `EINVAL` and
 * leaves `end` alone.
 *
 * @example
 * const end = ref(0);
 * strtol('0x1f, 7', end, 0); // 31n
 * end.value; // 4
 */
export function strtol(s: ByteLike, end: Ref<number> | null, base: number): bigint {
  return toLong(stringToInteger('strtol', s, end, base, true, errno));
}

/**
 * As {@link strtol}, but unsigned. Quirk: a minus sign wraps the value, without an error.
 *
 * @example
 * strtoul('-1', null, 10); // 18446744073709551615n
 */
export function strtoul(s: ByteLike, end: Ref<number> | null, base: number): bigint {
  return toLong(stringToInteger('strtoul', s, end, base, false, errno));
}

/** The same as {@link strtol}, since `long` has 64 bits. */
export function strtoll(s: ByteLike, end: Ref<number> | null, base: number): bigint {
  return toLong(stringToInteger('strtoll', s, end, base, true, errno));
}

/** The same as {@link strtoul}, since `long` has 64 bits. */
export function strtoull(s: ByteLike, end: Ref<number> | null, base: number): bigint {
  return toLong(stringToInteger('strtoull', s, end, base, false, errno));
}

/**
 * Reads a decimal or hexadecimal float, `inf`, `infinity` or `nan` after any whitespace, correctly rounded. `end` gets
 * the byte offset where it stopped: 0, with a result of 0, if there is no number.
 *
 * It sets `errno` to `ERANGE` if the number overflows to infinity, or is below the smallest normal value and not exact.
 *
 * @example
 * errno.value = 0;
 * strtod('1e-400', null); // 0
 * errno.value === ERANGE; // true
 */
export function strtod(s: ByteLike, end?: Ref<number> | null): number {
  return stringToReal('strtod', s, end, false, errno);
}

/**
 * As {@link strtod}, but rounded once, straight from the text to 32 bits.
 *
 * @example
 * strtof('0.1', null); // 0.10000000149011612
 */
export function strtof(s: ByteLike, end?: Ref<number> | null): number {
  return stringToReal('strtof', s, end, true, errno);
}

/** V8 makes a `bigint` in line only from what it can see is a 32-bit integer. */
function toLong(value: Int64): bigint {
  return typeof value === 'number' && (value | 0) === value ? BigInt(value | 0) : BigInt(value);
}

/** The value of a JavaScript string that is up to nine digits and nothing else, which needs no bytes. */
function readShortDigits(text: string): number | undefined {
  if (text.length > 9) return undefined;
  let value = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 0x30;
    if (digit < 0 || digit > 9) return undefined;
    value = 10 * value + digit;
  }
  return value;
}

/** A result that is a `number` cannot have overflowed, so it needs no care for `errno`. */
function readDecimal(bytes: Uint8Array): Int64 {
  return parseInteger(bytes, 0, bytes.length, 10, true);
}
