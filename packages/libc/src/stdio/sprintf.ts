import type { ByteLike, FormatArgument, Int64, Ref } from '@charstar/core';
import { checkRef, formatBytes, formatInto, formatText, formatWhole, newCString } from '@charstar/core/dialect';
import { describeErrno } from '../errno/strerror.js';
import type { PrintArguments, PrintFormat } from '../formats/print.js';

/**
 * Writes at most `size - 1` bytes of the formatted text and a terminator, and returns the length of the whole text.
 * With a `size` of 0, `dest` may be `null`. An argument may overlap `dest`.
 *
 * It has the conversions `d i u o x X b B f F e E g G a A c s p m %`, the flags `- + space # 0`, `*` widths and
 * precisions, the modifiers `hh h l ll z j t L` and `n$` positions. `%m` prints the message for `errno`. The compiler
 * checks the arguments against a literal format.
 *
 * @throws `ERR_BOUNDS` if `size` is past the end of `dest`.
 * @throws `ERR_ARGUMENT` for a missing or mistyped argument, `%n`, `%lc`, `%ls` or an unknown conversion.
 * @throws `ERR_LIMIT` for a width, a format or a text past core's limits.
 * @example
 * const line = cstr('', 8);
 * snprintf(line, line.length, '%s=%05.1f', 'depth', 3.25); // 11
 * text(line); // 'depth=0'
 */
export function snprintf<F extends ByteLike>(
  dest: Uint8Array | null,
  size: Int64,
  format: PrintFormat<F>,
  ...args: PrintArguments<F>
): number {
  return formatInto('snprintf', dest, size, format, args, describeErrno);
}

/** {@link snprintf} with its arguments in an array. */
export function vsnprintf<F extends ByteLike>(
  dest: Uint8Array | null,
  size: Int64,
  format: PrintFormat<F>,
  args: Readonly<PrintArguments<F>>,
): number {
  return formatInto('vsnprintf', dest, size, format, args, describeErrno);
}

/**
 * Writes the whole text of {@link snprintf} and a terminator to `dest`, and returns its length.
 *
 * @throws `ERR_BOUNDS` if they do not fit, and otherwise as {@link snprintf} does.
 * @example
 * const hex = cstr('', 3);
 * sprintf(hex, '%02x', 10); // 2
 * sprintf(hex, '%02x', 256); // throws ERR_BOUNDS
 */
export function sprintf<F extends ByteLike>(
  dest: Uint8Array,
  format: PrintFormat<F>,
  ...args: PrintArguments<F>
): number {
  return formatWhole('sprintf', dest, format, args, describeErrno);
}

/** {@link sprintf} with its arguments in an array. */
export function vsprintf<F extends ByteLike>(
  dest: Uint8Array,
  format: PrintFormat<F>,
  args: Readonly<PrintArguments<F>>,
): number {
  return formatWhole('vsprintf', dest, format, args, describeErrno);
}

/**
 * Sets `strp` to a new C string with the whole text of {@link snprintf}, and returns its length.
 *
 * @throws `ERR_ARGUMENT` and `ERR_LIMIT` as {@link snprintf} does.
 * @example
 * const path = ref<Uint8Array | null>(null);
 * asprintf(path, '%s/%d.log', 'logs', 7); // 10
 * text(path.value); // 'logs/7.log'
 */
export function asprintf<F extends ByteLike>(
  strp: Ref<Uint8Array | null>,
  format: PrintFormat<F>,
  ...args: PrintArguments<F>
): number {
  return printToNew('asprintf', strp, format, args);
}

/** {@link asprintf} with its arguments in an array. */
export function vasprintf<F extends ByteLike>(
  strp: Ref<Uint8Array | null>,
  format: PrintFormat<F>,
  args: Readonly<PrintArguments<F>>,
): number {
  return printToNew('vasprintf', strp, format, args);
}

/**
 * The text of {@link snprintf} as a JavaScript string. Bytes that are not UTF-8, as when a precision cuts a character,
 * become U+FFFD.
 *
 * @throws `ERR_ARGUMENT` and `ERR_LIMIT` as {@link snprintf} does.
 * @example
 * format('%-6s|%#x|%.2f', 'id', 255, 1.005); // 'id    |0xff|1.00'
 */
export function format<F extends ByteLike>(format: PrintFormat<F>, ...args: PrintArguments<F>): string {
  return formatText('format', format, args, describeErrno);
}

function printToNew(
  fn: string,
  out: Ref<Uint8Array | null>,
  format: ByteLike,
  args: readonly FormatArgument[],
): number {
  checkRef(fn, out);
  const { bytes, length } = formatBytes(fn, format, args, describeErrno);
  out.value = newCString(fn, bytes, 0, length);
  return length;
}
