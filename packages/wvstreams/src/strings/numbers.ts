import type { ByteLike, Int64, Ref } from '@charstar/core';
import { borrowBytesOrNull, checkRef, isDigit, wrapInteger } from '@charstar/core/dialect';
import { borrowRequired, type WvStringParm } from './parameter.js';
import { WvString } from './string.js';

const [MINUS, ZERO] = [0x2d, 0x30];

function digitsEnd(bytes: Uint8Array, start: number): number {
  let end = start;
  while (isDigit(bytes[end] ?? 0)) end++;
  return end;
}

/**
 * Whether `str` is one or more digits, after an optional `-`. NULL is not.
 *
 * @example
 * is_int('-12'); // true
 * is_int('+12'); // false
 */
export function is_int(str: ByteLike | null): boolean {
  const bytes = borrowBytesOrNull('is_int', str, 0);
  if (bytes === null) return false;
  const start = bytes[0] === MINUS ? 1 : 0;
  const end = digitsEnd(bytes, start);
  return end > start && !bytes[end];
}

/**
 * Reads digits, after an optional `-`, into `n`, and returns whether that was the whole text. If not, `n` gets the
 * digits before the fault, without their sign. Quirk: an empty string and `-` are 0.
 *
 * What `n` holds picks the template's type. A `number` is a `double`, so it is exact up to 2^53 and does not wrap. A
 * `bigint` takes 64 bits and a sign: the digits wrap at 2^64.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * const n = ref(0n);
 * wvstring_to_num('-9007199254740993', n); // true
 * n.value; // -9007199254740993n
 */
export function wvstring_to_num(str: WvStringParm, n: Ref<number> | Ref<bigint>): boolean {
  checkRef('wvstring_to_num', n);
  const isWide = typeof n.value === 'bigint';
  const bytes = borrowRequired('wvstring_to_num', str, 0);
  const start = bytes[0] === MINUS ? 1 : 0;
  const end = digitsEnd(bytes, start);
  const isWhole = !bytes[end];
  const isNegative = isWhole && start === 1;
  if (isWide) {
    let value = 0n;
    for (let i = start; i < end; i++) value = BigInt.asUintN(64, value * 10n + BigInt((bytes[i] as number) - ZERO));
    n.value = isNegative ? -value : value;
  } else {
    let value = 0;
    for (let i = start; i < end; i++) value = value * 10 + ((bytes[i] as number) - ZERO);
    // Not `-value`, which would make -0.
    n.value = isNegative ? 0 - value : value;
  }
  return isWhole;
}

/**
 * A signed 64-bit integer with a space between groups of three digits. Quirk: 0 gives an empty string.
 *
 * @example
 * metriculate(-1234567).toString(); // '-1 234 567'
 */
export function metriculate(i: Int64): WvString {
  const value = wrapInteger('metriculate', i, 64, true);
  return new WvString(value === 0 ? '' : String(value).replace(/\B(?=(\d{3})+$)/g, ' '));
}

/**
 * An address as glibc's `%p` prints it. JavaScript objects have no address, so `ptr` is a number.
 *
 * @example
 * ptr2str(0xbeef).toString(); // '0xbeef'
 * ptr2str(null).toString(); // '(nil)'
 */
export function ptr2str(ptr: Int64 | null): WvString {
  const address = ptr === null ? 0 : wrapInteger('ptr2str', ptr, 64, false);
  return new WvString(address === 0 ? '(nil)' : `0x${address.toString(16)}`);
}
