import type { Ref } from '@charstar/core';
import { checkBounds, checkRef, fail, failType, readDestination, readSize } from '@charstar/core/dialect';

/** Windows' `PWCHAR`: 16-bit units that end at the first zero unit, or else at the end. */
export type WideString = Uint16Array | string;

function wideLength(fn: string, source: WideString): number {
  const terminator = typeof source === 'string' ? source.indexOf('\0') : readUnits(fn, source).indexOf(0);
  return terminator < 0 ? source.length : terminator;
}

function readUnits(fn: string, source: Uint16Array): Uint16Array {
  // The tag, unlike `instanceof`, also knows arrays from another realm.
  if (!ArrayBuffer.isView(source) || source[Symbol.toStringTag] !== 'Uint16Array') {
    failType(fn, 'a string or a Uint16Array', source);
  }
  try {
    source.at(0);
  } catch {
    fail('ERR_ARGUMENT', fn, "the wide string's memory has been detached");
  }
  return source;
}

function narrow(fn: string, dest: Uint8Array, source: WideString, length: number): void {
  checkBounds(fn, length + 1, dest.length);
  if (typeof source === 'string') for (let i = 0; i < length; i++) dest[i] = source.charCodeAt(i);
  // `set` keeps each unit's low byte, and is right even where the two arrays share memory.
  else dest.set(source.subarray(0, length));
  dest[length] = 0;
}

/**
 * Writes the low byte of each unit of `source` to `dest`, then a NUL. Returns the length without that NUL.
 * This is no conversion to UTF-8: only U+0001 to U+00FF survive, as Latin-1.
 *
 * @throws `ERR_BOUNDS` if `dest` cannot hold the bytes and their terminator.
 * @example
 * const name = cstr('', 8);
 * bWideCharToByte(name, Uint16Array.of(0x4f, 0x14b, 0)); // 2
 * text(name); // 'OK'
 */
export function bWideCharToByte(dest: Uint8Array, source: WideString): number {
  const fn = 'bWideCharToByte';
  const length = wideLength(fn, source);
  narrow(fn, readDestination(fn, dest), source, length);
  return length;
}

/**
 * As {@link bWideCharToByte}, into a `dest` of `buffSize.value` bytes. Stores in `buffSize` the size needed,
 * terminator included, and returns it too. A NULL `dest` only asks for that size. If `buffSize` was too small,
 * nothing is written and the result is 0.
 *
 * @throws `ERR_BOUNDS` if `buffSize` is large enough but `dest` is not.
 * @example
 * const size = ref(0);
 * bSafeWideCharToByte(null, 'PATH', size); // 5
 * const name = new Uint8Array(size.value);
 * bSafeWideCharToByte(name, 'PATH', size); // 5
 * bSafeWideCharToByte(name, 'WINDIR', size); // 0
 * size.value; // 7
 */
export function bSafeWideCharToByte(dest: Uint8Array | null, source: WideString, buffSize: Ref<number>): number {
  const fn = 'bSafeWideCharToByte';
  const needed = wideLength(fn, source) + 1;
  checkRef(fn, buffSize);
  let result = needed;
  if (dest !== null) {
    readDestination(fn, dest);
    if (readSize(fn, buffSize.value) < needed) result = 0;
    else narrow(fn, dest, source, needed - 1);
  }
  buffSize.value = needed;
  return result;
}
