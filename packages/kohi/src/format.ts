import type { ByteLike, FormatArgument } from '@charstar/core';
import { formatBytes, writeCString } from '@charstar/core/dialect';

function formatInto(fn: string, dest: Uint8Array, format: ByteLike, args: readonly FormatArgument[]): number {
  const { bytes, length } = formatBytes(fn, format, args);
  writeCString(fn, dest, bytes, 0, length);
  return length;
}

/**
 * C's `sprintf`, exact to glibc: writes the text and a terminator to `dest`, and returns the text's length.
 * `dest` may also be the format or an argument.
 *
 * @throws `ERR_BOUNDS` if the text and its terminator do not fit. Nothing is cut short.
 * @throws `ERR_ARGUMENT` for a missing or mistyped argument or `%n`, and `ERR_LIMIT` past `MAX_FIELD_WIDTH`.
 * @example
 * const line = cstr('', 32);
 * string_format(line, '%s=%.2f', 'gloss', 0.5); // 10
 * text(line); // 'gloss=0.50'
 */
export function string_format(dest: Uint8Array, format: ByteLike, ...args: FormatArgument[]): number {
  return formatInto('string_format', dest, format, args);
}

/**
 * As {@link string_format}, with the arguments in an array.
 *
 * @example
 * string_format_v(cstr('', 8), '%dx%d', [64, 32]); // 5
 */
export function string_format_v(dest: Uint8Array, format: ByteLike, va_list: readonly FormatArgument[]): number {
  return formatInto('string_format_v', dest, format, va_list);
}
