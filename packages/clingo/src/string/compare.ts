import type { ByteLike } from '@charstar/core';
import { byteAt, commonPrefix, sameBytes } from '@charstar/core/dialect';
import { equalsCString } from '../chars.js';
import { bytesOf, contentOf } from './c-string.js';

function signedByteAt(bytes: Uint8Array, index: number): number {
  return (byteAt(bytes, index) << 24) >> 24;
}

/**
 * Orders two strings: -1 if `a` comes first, 1 if `b` does, 0 if they are equal. A prefix comes first.
 * Quirk: bytes compare as signed, so all that is not ASCII comes before ASCII.
 *
 * @example
 * cmp_string_c(str_c('fig')!, str_c('plum')!); // -1
 * cmp_string_c(str_c('é')!, str_c('a')!); // -1
 */
export function cmp_string_c(a: ByteLike, b: ByteLike): number {
  const left = contentOf('cmp_string_c', a);
  const right = contentOf('cmp_string_c', b);
  const shorter = Math.min(left.byteLength, right.byteLength);
  const same = commonPrefix(left.memory, 0, right.memory, 0, shorter);
  if (same === shorter) return Math.sign(left.byteLength - right.byteLength);
  return Math.sign(signedByteAt(left.memory, same) - signedByteAt(right.memory, same));
}

/**
 * Whether two strings have the same bytes.
 *
 * @example
 * eq_string_c(str_c('fig')!, new_string_c('fig')!); // true
 */
export function eq_string_c(a: ByteLike, b: ByteLike): boolean {
  const { memory, byteLength } = contentOf('eq_string_c', a);
  const other = contentOf('eq_string_c', b);
  return other.byteLength === byteLength && sameBytes(memory, 0, other.memory, 0, byteLength);
}

/**
 * Whether all of `str` equals the C string `cstr`. A string that holds a NUL equals no C string.
 *
 * @example
 * string_is_c(str_c('fig')!, 'fig'); // true
 */
export function string_is_c(str: ByteLike, cstr: ByteLike): boolean {
  return equalsCString('string_is_c', bytesOf('string_is_c', str), cstr);
}

/**
 * The djb2 hash at 64 bits: from 5381, times 33 plus each byte. Quirk: the bytes are signed.
 *
 * @example
 * hash_string_c(str_c('a')!); // 177670n
 */
export function hash_string_c(str: ByteLike): bigint {
  const { memory, byteLength } = contentOf('hash_string_c', str);
  // Parts of at most 24 bits, so that each step, carry included, fits a 32-bit integer.
  let low = 5381;
  let middle = 0;
  let high = 0;
  for (let i = 0; i < byteLength; i++) {
    low = low * 33 + signedByteAt(memory, i);
    middle = middle * 33 + (low >> 24);
    high = (high * 33 + (middle >> 24)) & 0xffff;
    low &= 0xffffff;
    middle &= 0xffffff;
  }
  return (BigInt(high) << 48n) | BigInt(middle * 0x1000000 + low);
}
