import { type Int64, readInteger } from '../arguments.js';
import type { ByteLike } from '../bytes/protocol.js';
import { failType } from '../errors.js';
import { toBigInt } from '../halves.js';
import { checkRef, type Ref } from '../ref.js';
import { lengthOf, readInput } from './input.js';
import { readReal } from './parse-float.js';
import { latestInteger, readInt64 } from './parse-integer.js';
import { ERANGE, latest, range } from './parsed.js';

const EINVAL = 22;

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
  return stringToReal('strtod', s, end, false);
}

/**
 * C's `strtof`: as {@link strtod}, but rounded once, straight from the text to 32 bits.
 *
 * @example
 * strtof('16777217.0000000001'); // 16777218
 * Math.fround(Number('16777217.0000000001')); // 16777216
 */
export function strtof(s: ByteLike, end?: Ref<number> | null): number {
  return stringToReal('strtof', s, end, true);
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
  return widen(stringToInteger('strtoll', s, end, base, true));
}

/**
 * C's `strtoull`: as {@link strtoll}, but unsigned. Quirk: a minus sign wraps the value.
 *
 * @throws `ERR_ARGUMENT` for a base that is neither 0 nor from 2 to 36.
 * @example
 * strtoull('-1', null, 10); // 18446744073709551615n
 */
export function strtoull(s: ByteLike, end: Ref<number> | null, base: number): bigint {
  return widen(stringToInteger('strtoull', s, end, base, false));
}

/** {@link strtod}, or {@link strtof} if `single`, under the name `fn`. Overflow and underflow set `errno`. */
export function stringToReal(
  fn: string,
  s: ByteLike,
  end: Ref<number> | null | undefined,
  single: boolean,
  errno?: Ref<number>,
): number {
  if (end != null) checkRef(fn, end);
  const input = readInput(fn, s);
  range.exceeded = false;
  const stop = readReal(input, 0, lengthOf(input), single);
  const value = latest.real;
  report(stop, end, errno);
  return value;
}

/**
 * {@link strtoll}, or {@link strtoull} unless `signed`, under the name `fn`. The result is a `number` whenever it is a
 * safe integer. Overflow sets `errno`; with one, a bad base sets it too, gives 0 and leaves `end` alone.
 */
export function stringToInteger(
  fn: string,
  s: ByteLike,
  end: Ref<number> | null | undefined,
  base: number,
  signed: boolean,
  errno?: Ref<number>,
): Int64 {
  if (end != null) checkRef(fn, end);
  const radix = readInteger(fn, base);
  const input = readInput(fn, s);
  if (radix < 0 || radix === 1 || radix > 36) {
    if (errno === undefined) failType(fn, 'a base of 0, or from 2 to 36', radix);
    errno.value = EINVAL;
    return 0;
  }
  range.exceeded = false;
  const stop = readInt64(input, 0, lengthOf(input), radix, signed);
  const value = latestInteger(signed);
  report(stop, end, errno);
  return value;
}

function widen(value: Int64): bigint {
  return typeof value === 'number' ? toBigInt(value) : value;
}

function report(stop: number, end: Ref<number> | null | undefined, errno: Ref<number> | undefined): void {
  if (range.exceeded !== false && errno !== undefined) errno.value = ERANGE;
  if (end != null) end.value = stop;
}
