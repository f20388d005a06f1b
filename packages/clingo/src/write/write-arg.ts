import type { ByteLike } from '@charstar/core';
import { ByteBuffer, borrowBytes, copyOf, fail, failType, readCString } from '@charstar/core/dialect';
import { cChars } from '../chars.js';
import { checkRecorder, type cRecorder } from '../recorder.js';
import type { Placeholder } from './template.js';
import { findType } from './type-names.js';

/**
 * Writes the value of one placeholder: it shifts the value off `list`, writes it to `rec`, and returns whether that
 * worked. `type` is the placeholder's type and `fmt` its unescaped format as a C string; both are *copies*.
 */
export type c_write_va_arg = (rec: cRecorder, list: unknown[], type: cChars, fmt: Uint8Array) => boolean;

/**
 * The default {@link c_write_va_arg}: shifts a value off `list` and hands it to the `write_<type>_c` function of
 * `type`, which is one of `bool b bs c cs d f i8 i16 i32 i64 r rec rng s u8 u16 u32 u64`.
 * For any other type it returns false, leaving `list` and `err` alone, so a callback may try it first.
 *
 * @throws `ERR_ARGUMENT` if `list` is empty, or its first value is not of `type`.
 * @example
 * const rec = recorder_c_(8);
 * const list = [255, 'next'];
 * write_format_arg_c(rec, list, 'u8', 'X'); // true
 * [text(rec), list]; // ['FF', ['next']]
 */
export function write_format_arg_c(rec: cRecorder, list: unknown[], type: ByteLike, fmt: ByteLike): boolean {
  const fn = 'write_format_arg_c';
  checkRecorder(fn, rec);
  if (!Array.isArray(list) || !Object.isExtensible(list)) failType(fn, 'an array that may be changed', list);
  const format = readCString(fn, fmt);
  const valueType = findType(fn, borrowBytes(fn, type, 0));
  if (valueType === undefined) return false;
  if (list.length === 0) fail('ERR_ARGUMENT', fn, 'the list has no value left');
  const written = valueType.write(fn, rec, list[0], format);
  list.shift();
  return written;
}

/** Calls a user's callback, on copies so that it cannot spoil the cached placeholder. */
export function callWriteArg(
  fn: string,
  rec: cRecorder,
  writeArg: c_write_va_arg,
  list: unknown[],
  { type, format }: Placeholder,
): boolean {
  const fmt = new ByteBuffer(fn, format.length);
  fmt.appendAscii(format);
  const written = writeArg(rec, list, new cChars(copyOf(type, 0, type.length)), fmt.bytes);
  checkRecorder(fn, rec);
  return written;
}
