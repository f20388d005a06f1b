import type { ByteLike, Ref } from '@charstar/core';
import {
  checkBounds,
  checkRef,
  cLength,
  keepBytes,
  measureCString,
  readBytesOrNull,
  readInteger,
} from '@charstar/core/dialect';
import { type Described, describe, isValid, readDescriptor, type StringDescr_T } from './descriptor.js';

/**
 * Makes `str` describe the first `len` bytes of `start`, NULs included. Bytes and string objects are described in
 * place, as a *view*; a JavaScript string is encoded first. A NULL `start` or a negative `len` is stored, and
 * leaves the descriptor not valid.
 *
 * @throws `ERR_BOUNDS` if `len` is past the end of `start`.
 * @example
 * const scheme = new StringDescr_T();
 * StringDescr_set(scheme, 'coap://host', 4);
 * String(scheme); // 'coap'
 */
export function StringDescr_set(str: StringDescr_T, start: ByteLike | null, len: number): void {
  const fn = 'StringDescr_set';
  const memory = typeof start === 'string' ? keepBytes(fn, start) : readBytesOrNull(fn, start);
  const length = readInteger(fn, len);
  if (memory !== null) checkBounds(fn, length, memory.length);
  describe(fn, str, memory, 0, length);
}

/**
 * As {@link StringDescr_set}, for all of `cstr` up to its first NUL. The length is measured once, now.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * const path = new StringDescr_T();
 * StringDescr_wrap(path, cstr('/led', 32));
 * path.length; // 4
 */
export function StringDescr_wrap(dest: StringDescr_T, cstr: ByteLike): void {
  const memory = keepBytes('StringDescr_wrap', cstr);
  describe('StringDescr_wrap', dest, memory, 0, cLength(memory));
}

/**
 * Stores the descriptor's start and length. Like a C pointer, the start is a *view* that runs on to the end of the
 * memory: only its first `len.value` bytes are the string.
 *
 * @throws `ERR_ARGUMENT` unless both out-parameters come from `ref()`.
 * @example
 * const scheme = new StringDescr_T();
 * StringDescr_set(scheme, 'coap://host', 4);
 * const [start, len] = [ref(cstr('')), ref(0)];
 * StringDescr_get(scheme, start, len);
 * [text(start.value), len.value]; // ['coap://host', 4]
 */
export function StringDescr_get(str: Described, start: Ref<Uint8Array | null>, len: Ref<number>): void {
  const fn = 'StringDescr_get';
  const descriptor = readDescriptor(fn, str);
  checkRef(fn, start);
  checkRef(fn, len);
  start.value = descriptor.start;
  len.value = descriptor.length;
}

/**
 * The descriptor's length in bytes, as it was stored: 0 before it is set.
 *
 * @example
 * StringDescr_getLength(new StringDescr_T()); // 0
 */
export function StringDescr_getLength(str: Described): number {
  const fn = 'StringDescr_getLength';
  return typeof str === 'string' ? measureCString(fn, str) : readDescriptor(fn, str).length;
}

/**
 * Whether the descriptor has a start that is not NULL and a length of 0 or more.
 * Every function that needs its bytes throws `ERR_STATE` unless it has.
 *
 * @example
 * const query = new StringDescr_T();
 * StringDescr_isValid(query); // false
 * StringDescr_wrap(query, '');
 * StringDescr_isValid(query); // true
 */
export function StringDescr_isValid(str: Described): boolean {
  return isValid(readDescriptor('StringDescr_isValid', str));
}
