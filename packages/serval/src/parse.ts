import type { Ref } from '@charstar/core';
import { borrowBytes, checkRef } from '@charstar/core/dialect';
import { borrowSpan, type Described, isBare } from './descriptor.js';

const UINT32_MAX = 0xffffffff;

/**
 * Parses the whole descriptor as one or more decimal digits worth at most 4294967295, and stores that in `value`.
 * Anything else, a sign or a space included, gives `false` and leaves `value` alone.
 *
 * @throws `ERR_STATE` if `str` is not valid.
 * @example
 * const port = ref(0);
 * StringDescr_parseUInt('5683', port); // true
 * StringDescr_parseUInt('80 ', port); // false
 * port.value; // 5683
 */
export function StringDescr_parseUInt(str: Described, value: Ref<number>): boolean {
  const fn = 'StringDescr_parseUInt';
  checkRef(fn, value);
  let number: number;
  if (isBare(str)) {
    const bytes = borrowBytes(fn, str, 0);
    number = parseDigits(bytes, 0, bytes.length, true);
  } else {
    const { memory, start, length } = borrowSpan(fn, str);
    number = parseDigits(memory, start, start + length, false);
  }
  if (number >= 0) value.value = number;
  return number >= 0;
}

/** The value of `start..end`, or -1 unless it is one or more digits that fit 32 bits. */
function parseDigits(bytes: Uint8Array, start: number, end: number, endsAtNul: boolean): number {
  let number = 0;
  let at = start;
  for (; at < end; at++) {
    const digit = (bytes[at] as number) - 0x30;
    if (digit < 0 || digit > 9) break;
    number = number * 10 + digit;
  }
  const isWhole = at === end || (endsAtNul && bytes[at] === 0);
  return isWhole && at > start && number <= UINT32_MAX ? number : -1;
}
