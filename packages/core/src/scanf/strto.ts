import { readSize } from '../arguments.js';
import { isAlphanumeric, isSpace } from '../ascii.js';
import { borrowBytes } from '../bytes/input.js';
import type { ByteLike } from '../bytes/protocol.js';
import { failType } from '../errors.js';
import { checkRef, type Ref } from '../ref.js';
import { parseReal } from './parse-float.js';
import { parseInteger } from './parse-integer.js';
import { parsed } from './parsed.js';

/**
 * C's `strtod`: reads a decimal or hexadecimal float, `inf`, `infinity` or `nan` after any whitespace, correctly
 * rounded. `end` gets the byte offset where it stopped: 0, with a result of 0, if there is no number.
 *
 * @example
 * const end = ref(0);
 * strtod(' 0x1.8p1px', end); // 3
 * end.value; // 8
 */
export function strtod(s: ByteLike, end?: Ref<number> | null): number {
  return toReal('strtod', s, end, false);
}

/**
 * C's `strtof`: as {@link strtod}, but rounded once, straight from the text to 32 bits.
 *
 * @example
 * strtof('16777217.0000000001'); // 16777218
 * Math.fround(Number('16777217.0000000001')); // 16777216
 */
export function strtof(s: ByteLike, end?: Ref<number> | null): number {
  return toReal('strtof', s, end, true);
}

/**
 * C's `strtoll`: reads an integer in `base`, from 2 to 36, and saturates at 64 bits. Base 0 reads `0x` as hexadecimal
 * and a leading `0` as octal. `end` gets the byte offset where it stopped: 0, with a result of 0, if there is no number.
 *
 * @throws `ERR_ARGUMENT` for any other base.
 * @example
 * strtoll('-0x1f', null, 0); // -31n
 * strtoll('99999999999999999999', null, 10); // 9223372036854775807n
 */
export function strtoll(s: ByteLike, end: Ref<number> | null, base: number): bigint {
  return toInteger('strtoll', s, end, base, true);
}

/**
 * C's `strtoull`: as {@link strtoll}, but unsigned. Quirk: a minus sign wraps the value.
 *
 * @throws `ERR_ARGUMENT` for a base that is neither 0 nor from 2 to 36.
 * @example
 * strtoull('-1', null, 10); // 18446744073709551615n
 */
export function strtoull(s: ByteLike, end: Ref<number> | null, base: number): bigint {
  return toInteger('strtoull', s, end, base, false);
}

function toReal(fn: string, s: ByteLike, end: Ref<number> | null | undefined, single: boolean): number {
  if (end != null) checkRef(fn, end);
  const bytes = borrowNumber(fn, s);
  const value = parseReal(bytes, 0, bytes.length, single);
  if (end != null) end.value = parsed.end;
  return value;
}

function toInteger(fn: string, s: ByteLike, end: Ref<number> | null, base: number, signed: boolean): bigint {
  if (end != null) checkRef(fn, end);
  const radix = readSize(fn, base);
  if (radix === 1 || radix > 36) failType(fn, 'a base of 0, or from 2 to 36', radix);
  const bytes = borrowNumber(fn, s);
  const value = parseInteger(bytes, 0, bytes.length, radix, signed);
  if (end != null) end.value = parsed.end;
  return BigInt(value);
}

/** Borrows `s`; of a long JavaScript string, only as much as could belong to a number. */
function borrowNumber(fn: string, s: ByteLike): Uint8Array {
  if (typeof s !== 'string' || s.length <= 48) return borrowBytes(fn, s, 0);
  let needed = 0;
  while (isSpace(s.charCodeAt(needed))) needed++;
  // A number has at most two signs, a point and two parentheses.
  for (let marks = 0; needed < s.length && marks <= 5; needed++) {
    const code = s.charCodeAt(needed);
    if ('+-.()'.includes(s[needed])) marks++;
    else if (code !== 0x5f && !isAlphanumeric(code)) break;
  }
  return borrowBytes(fn, s, 0, needed);
}
