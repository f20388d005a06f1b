import { type Int64, readInteger } from '../arguments.js';
import type { ByteLike } from '../bytes/protocol.js';
import { failType } from '../errors.js';
import { checkRef, type Ref } from '../ref.js';
import { readInput } from './input.js';
import { readReal } from './parse-float.js';
import { latestInteger, readInt64 } from './parse-integer.js';
import { ERANGE, latest, range, skipSpace } from './parsed.js';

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
  return BigInt(stringToInteger('strtoll', s, end, base, true));
}

/**
 * C's `strtoull`: as {@link strtoll}, but unsigned. Quirk: a minus sign wraps the value.
 *
 * @throws `ERR_ARGUMENT` for a base that is neither 0 nor from 2 to 36.
 * @example
 * strtoull('-1', null, 10); // 18446744073709551615n
 */
export function strtoull(s: ByteLike, end: Ref<number> | null, base: number): bigint {
  return BigInt(stringToInteger('strtoull', s, end, base, false));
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
  const { length } = input;
  const start = skipSpace(input, 0, length);
  range.exceeded = false;
  const stop = start < length ? readReal(input, start, length, single) : start;
  const value = stop > start ? latest.real : 0;
  report(stop > start ? stop : 0, end, errno);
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
  const { length } = input;
  const start = skipSpace(input, 0, length);
  range.exceeded = false;
  const stop = start < length ? readInt64(input, start, length, radix, signed) : start;
  const value = stop > start ? latestInteger(signed) : 0;
  report(stop > start ? stop : 0, end, errno);
  return value;
}

function report(stop: number, end: Ref<number> | null | undefined, errno: Ref<number> | undefined): void {
  if (range.exceeded && errno !== undefined) errno.value = ERANGE;
  if (end != null) end.value = stop;
}
