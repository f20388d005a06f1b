import type { ByteLike, Int64 } from '@charstar/core';
import type { cRecorder } from '../recorder.js';
import { integerType } from './integer-rules.js';

export const int8Type = /* @__PURE__ */ integerType(8, true);
export const int16Type = /* @__PURE__ */ integerType(16, true);
export const int32Type = /* @__PURE__ */ integerType(32, true);
export const int64Type = /* @__PURE__ */ integerType(64, true);
export const uint8Type = /* @__PURE__ */ integerType(8, false);
export const uint16Type = /* @__PURE__ */ integerType(16, false);
export const uint32Type = /* @__PURE__ */ integerType(32, false);
export const uint64Type = /* @__PURE__ */ integerType(64, false);

/**
 * As {@link write_int32_c}, with `value` wrapped to a signed 8-bit integer.
 *
 * @example
 * const rec = recorder_c_(32);
 * write_int8_c(rec, 300, '');
 * text(rec); // '44'
 */
export function write_int8_c(rec: cRecorder, value: Int64, fmt: ByteLike): boolean {
  return int8Type.write('write_int8_c', rec, value, fmt);
}

/**
 * As {@link write_int32_c}, with `value` wrapped to a signed 16-bit integer.
 *
 * @example
 * const rec = recorder_c_(32);
 * write_int16_c(rec, -2, '0x');
 * text(rec); // 'fffe'
 */
export function write_int16_c(rec: cRecorder, value: Int64, fmt: ByteLike): boolean {
  return int16Type.write('write_int16_c', rec, value, fmt);
}

/**
 * Writes `value`, wrapped to a signed 32-bit integer, in the format `[+][0][d|x|X|o|b|B][quote][cell]`.
 *
 * Returns false and writes nothing for a format outside that grammar (`err` 3) or for lack of room (`err` 1).
 * Quirks: `0` asks for the two's complement, not for padding, and is ignored for signed decimal; `b` spells zeros as
 * the letter `o`; a cell cuts longer text short, and a cell that does not fit leaves `err` alone.
 *
 * @throws `ERR_ARGUMENT` unless `value` is an integer.
 * @example
 * const rec = recorder_c_(32);
 * write_int32_c(rec, 42, '+(6r.)');
 * text(rec); // '...+42'
 */
export function write_int32_c(rec: cRecorder, value: Int64, fmt: ByteLike): boolean {
  return int32Type.write('write_int32_c', rec, value, fmt);
}

/**
 * As {@link write_int32_c}, with `value` wrapped to a signed 64-bit integer.
 *
 * @example
 * const rec = recorder_c_(32);
 * write_int64_c(rec, -(2n ** 63n), 'x');
 * text(rec); // '-8000000000000000'
 */
export function write_int64_c(rec: cRecorder, value: Int64, fmt: ByteLike): boolean {
  return int64Type.write('write_int64_c', rec, value, fmt);
}

/**
 * As {@link write_int32_c}, with `value` wrapped to an unsigned 8-bit integer.
 *
 * @example
 * const rec = recorder_c_(32);
 * write_uint8_c(rec, 10, 'b');
 * text(rec); // '1o1o'
 */
export function write_uint8_c(rec: cRecorder, value: Int64, fmt: ByteLike): boolean {
  return uint8Type.write('write_uint8_c', rec, value, fmt);
}

/**
 * As {@link write_int32_c}, with `value` wrapped to an unsigned 16-bit integer.
 *
 * @example
 * const rec = recorder_c_(32);
 * write_uint16_c(rec, -1, '');
 * text(rec); // '65535'
 */
export function write_uint16_c(rec: cRecorder, value: Int64, fmt: ByteLike): boolean {
  return uint16Type.write('write_uint16_c', rec, value, fmt);
}

/**
 * As {@link write_int32_c}, with `value` wrapped to an unsigned 32-bit integer.
 *
 * @example
 * const rec = recorder_c_(32);
 * write_uint32_c(rec, 255, 'XQ');
 * text(rec); // '"FF"'
 */
export function write_uint32_c(rec: cRecorder, value: Int64, fmt: ByteLike): boolean {
  return uint32Type.write('write_uint32_c', rec, value, fmt);
}

/**
 * As {@link write_int32_c}, with `value` wrapped to an unsigned 64-bit integer.
 *
 * @example
 * const rec = recorder_c_(32);
 * write_uint64_c(rec, 2n ** 64n - 1n, '');
 * text(rec); // '18446744073709551615'
 */
export function write_uint64_c(rec: cRecorder, value: Int64, fmt: ByteLike): boolean {
  return uint64Type.write('write_uint64_c', rec, value, fmt);
}
