import type { Ref } from '@charstar/core';

/**
 * The code of the last failure. As in C, a call that succeeds does not clear it, so set it to 0 first.
 *
 * @example
 * errno.value = 0;
 * strtol('99999999999999999999', null, 10); // 9223372036854775807n
 * errno.value === ERANGE; // true
 */
export const errno: Ref<number> = { value: 0 };
