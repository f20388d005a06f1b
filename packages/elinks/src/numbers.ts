import type { Int64 } from '@charstar/core';
import { appendInteger, type ByteBuffer, wrapInteger } from '@charstar/core/dialect';
import { commit, type ElinksString, open } from './string.js';

const KIBI = 0x400;
const MEBI = 0x100000;
// More than a 64-bit number takes in any form here. Reserving it first means that no later write can fail.
const LONGEST_NUMBER = 32;

/** Appends `value`, wrapped to a `long long`, in the form that `write` gives it. */
export function appendNumber(
  fn: string,
  string: ElinksString,
  value: Int64,
  write: (out: ByteBuffer, value: Int64) => void,
): ElinksString {
  const number = wrapInteger(fn, value, 64, true);
  const out = open(fn, string);
  out.reserve(LONGEST_NUMBER);
  write(out, number);
  return commit(string, out);
}

/** C's `/`. The divisors here are large enough to make every quotient of a 64-bit value a safe integer. */
export function quotient(value: Int64, divisor: number): number {
  return typeof value === 'bigint' ? Number(value / BigInt(divisor)) : (value - (value % divisor)) / divisor;
}

/** C's `%`. */
export function remainder(value: Int64, divisor: number): number {
  return typeof value === 'bigint' ? Number(value % BigInt(divisor)) : value % divisor;
}

function writeMultiple(out: ByteBuffer, value: Int64): void {
  if (value === 0 || remainder(value, KIBI) !== 0) {
    appendInteger(out, value);
    return;
  }
  const unit = remainder(value, MEBI) === 0 ? MEBI : KIBI;
  appendInteger(out, quotient(value, unit));
  out.appendAscii(unit === MEBI ? 'M' : 'k');
}

function writeSize(out: ByteBuffer, value: Int64): void {
  if (value < KIBI) {
    appendInteger(out, value);
    out.appendAscii(' B');
    return;
  }
  const unit = value < MEBI ? KIBI : MEBI;
  appendInteger(out, quotient(value, unit));
  out.appendAscii('.');
  appendInteger(out, quotient(remainder(value, unit) * 10, unit));
  out.appendAscii(unit === MEBI ? ' MiB' : ' KiB');
}

/**
 * Appends a 64-bit integer in decimal, and returns `string`.
 *
 * @example
 * String(add_long_to_string(init_string(new ElinksString()), -(2n ** 63n))); // '-9223372036854775808'
 */
export function add_long_to_string(string: ElinksString, number: Int64): ElinksString {
  return appendNumber('add_long_to_string', string, number, appendInteger);
}

/**
 * Appends `num` with the suffix `M` or `k` if it is an exact multiple of 2^20 or 2^10, other than 0, and otherwise in
 * full. Returns `string`.
 *
 * @example
 * String(add_knum_to_string(init_string(new ElinksString()), -5120)); // '-5k'
 * String(add_knum_to_string(init_string(new ElinksString()), 5000)); // '5000'
 */
export function add_knum_to_string(string: ElinksString, num: Int64): ElinksString {
  return appendNumber('add_knum_to_string', string, num, writeMultiple);
}

/**
 * Appends a size in `B`, or to a tenth in `KiB` or `MiB`, and returns `string`.
 * Quirks: the tenth is cut, not rounded; there is no unit past `MiB`; a negative size is always in `B`.
 *
 * @example
 * String(add_xnum_to_string(init_string(new ElinksString()), 2047)); // '1.9 KiB'
 * String(add_xnum_to_string(init_string(new ElinksString()), 2 ** 31)); // '2048.0 MiB'
 */
export function add_xnum_to_string(string: ElinksString, xnum: Int64): ElinksString {
  return appendNumber('add_xnum_to_string', string, xnum, writeSize);
}
