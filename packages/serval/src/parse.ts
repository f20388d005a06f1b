import type { Ref } from '@charstar/core';
import { checkRef, digitValue } from '@charstar/core/dialect';
import { borrowSpan, type Described } from './descriptor.js';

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
  const { memory, start, length } = borrowSpan(fn, str);
  if (length === 0) return false;
  let number = 0;
  for (let i = 0; i < length; i++) {
    const digit = digitValue(memory[start + i] as number);
    number = number * 10 + digit;
    if (digit > 9 || number > UINT32_MAX) return false;
  }
  value.value = number;
  return true;
}
