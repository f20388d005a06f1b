import type { Ref } from '@charstar/core';
import { checkRef, digitValue } from '@charstar/core/dialect';
import { type Described, OFFSET, readDescriptor, readMemory } from './descriptor.js';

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
  const descriptor = readDescriptor(fn, str);
  const memory = readMemory(fn, descriptor);
  checkRef(fn, value);
  if (descriptor.length === 0) return false;
  let number = 0;
  for (let i = 0; i < descriptor.length; i++) {
    const digit = digitValue(memory[descriptor[OFFSET].value + i] as number);
    number = number * 10 + digit;
    if (digit > 9 || number > UINT32_MAX) return false;
  }
  value.value = number;
  return true;
}
