import type { ByteLike, Ref } from '@charstar/core';
import { checkRef, scan } from '@charstar/core/dialect';
import { strings_equal, strings_equali } from '../compare.js';
import { floatAt, readFloats, readInput } from './input.js';

type Out<T> = Ref<T> | null;

function scanOne(
  fn: string,
  str: ByteLike | null,
  format: string,
  out: Out<number> | Out<bigint>,
  zero: 0 | 0n,
): boolean {
  const input = readInput(fn, str);
  if (input === null || out === null) return false;
  // Checked here, since scanf's error would name a format that the caller never wrote.
  checkRef(fn, out);
  if (scan(fn, input, format, [out]) === 1) return true;
  out.value = zero;
  return false;
}

/**
 * Parses a float as `sscanf`'s `%f` does, rounding once to 32 bits. Leading whitespace and trailing text are ignored.
 * Without a number it stores 0 and returns false. With a NULL argument it stores nothing and returns false.
 *
 * @example
 * const gloss = ref(0);
 * string_to_f32(' 0.1f', gloss); // true
 * gloss.value; // 0.10000000149011612
 */
export function string_to_f32(str: ByteLike | null, f: Ref<number> | null): boolean {
  const fn = 'string_to_f32';
  const input = readInput(fn, str);
  if (input === null || f === null) return false;
  checkRef(fn, f);
  const found = readFloats(fn, input, 1);
  f.value = floatAt(0);
  return found > 0;
}

/**
 * As {@link string_to_f32}, at 64 bits.
 *
 * @example
 * const out = ref(0);
 * string_to_f64('0x1.8p1', out); // true
 * out.value; // 3
 */
export function string_to_f64(str: ByteLike | null, f: Ref<number> | null): boolean {
  return scanOne('string_to_f64', str, '%lf', f, 0);
}

/**
 * As {@link string_to_i32}, wrapped to 8 bits.
 *
 * @example
 * const out = ref(0);
 * string_to_i8('300', out); // true
 * out.value; // 44
 */
export function string_to_i8(str: ByteLike | null, i: Ref<number> | null): boolean {
  return scanOne('string_to_i8', str, '%hhi', i, 0);
}

/**
 * As {@link string_to_i32}, wrapped to 16 bits.
 *
 * @example
 * const out = ref(0);
 * string_to_i16('0x8000', out); // true
 * out.value; // -32768
 */
export function string_to_i16(str: ByteLike | null, i: Ref<number> | null): boolean {
  return scanOne('string_to_i16', str, '%hi', i, 0);
}

/**
 * Parses an integer as `sscanf`'s `%i` does. Leading whitespace and trailing text are ignored.
 * Without a number it stores 0 and returns false. With a NULL argument it stores nothing and returns false.
 *
 * Quirks: `010` is octal and `0x10` is hex, and a number out of range saturates at 64 bits and then wraps to 32.
 *
 * @example
 * const out = ref(0);
 * string_to_i32('010px', out); // true
 * out.value; // 8
 */
export function string_to_i32(str: ByteLike | null, i: Ref<number> | null): boolean {
  return scanOne('string_to_i32', str, '%i', i, 0);
}

/**
 * As {@link string_to_i32}, at 64 bits, where a number out of range saturates.
 *
 * @example
 * const out = ref(0n);
 * string_to_i64('-9007199254740993', out); // true
 * out.value; // -9007199254740993n
 */
export function string_to_i64(str: ByteLike | null, i: Ref<bigint> | null): boolean {
  return scanOne('string_to_i64', str, '%lli', i, 0n);
}

/**
 * As {@link string_to_u32}, wrapped to 8 bits.
 *
 * @example
 * const out = ref(0);
 * string_to_u8('257', out); // true
 * out.value; // 1
 */
export function string_to_u8(str: ByteLike | null, u: Ref<number> | null): boolean {
  return scanOne('string_to_u8', str, '%hhu', u, 0);
}

/**
 * As {@link string_to_u32}, wrapped to 16 bits.
 *
 * @example
 * const out = ref(0);
 * string_to_u16('-1', out); // true
 * out.value; // 65535
 */
export function string_to_u16(str: ByteLike | null, u: Ref<number> | null): boolean {
  return scanOne('string_to_u16', str, '%hu', u, 0);
}

/**
 * Parses a decimal integer as `sscanf`'s `%u` does. Leading whitespace and trailing text are ignored.
 * Without a number it stores 0 and returns false. With a NULL argument it stores nothing and returns false.
 *
 * Quirks: a negative number wraps, and one out of range saturates at 64 bits and then wraps to 32.
 *
 * @example
 * const out = ref(0);
 * string_to_u32('010px', out); // true
 * out.value; // 10
 */
export function string_to_u32(str: ByteLike | null, u: Ref<number> | null): boolean {
  return scanOne('string_to_u32', str, '%u', u, 0);
}

/**
 * As {@link string_to_u32}, at 64 bits.
 *
 * @example
 * const out = ref(0n);
 * string_to_u64('-1', out); // true
 * out.value; // 18446744073709551615n
 */
export function string_to_u64(str: ByteLike | null, u: Ref<bigint> | null): boolean {
  return scanOne('string_to_u64', str, '%llu', u, 0n);
}

/**
 * Stores whether `str` is exactly `1`, or `true` in any case. With a NULL argument it stores nothing.
 * Quirk: it returns the value that it stored, so `false` cannot be told from nonsense.
 *
 * @example
 * const lit = ref(false);
 * string_to_bool('TRUE', lit); // true
 * string_to_bool('false', lit); // false
 */
export function string_to_bool(str: ByteLike | null, b: Ref<boolean> | null): boolean {
  const input = readInput('string_to_bool', str);
  if (input === null || b === null) return false;
  checkRef('string_to_bool', b);
  const value = strings_equal(input, '1') || strings_equali(input, 'true');
  b.value = value;
  return value;
}
