import { checkBounds, type Int64, readSize } from '../arguments.js';
import { ByteBuffer } from '../bytes/byte-buffer.js';
import { decodeUtf8 } from '../bytes/decode.js';
import { isBytes, readDestination } from '../bytes/input.js';
import type { ByteLike } from '../bytes/protocol.js';
import { joinText } from './join.js';
import type { Output } from './output.js';
import { printFormats } from './parse-format.js';
import { type DescribeErrno, type FormatArgument, render } from './render.js';
import { printShort } from './short/print.js';
import { copyStage, stageBytes } from './short/stage.js';

/**
 * C's `snprintf`, exact to glibc: writes at most `size - 1` bytes and a terminator, and returns the length that the
 * whole text has. With a `size` of 0, `dest` may be `null`. An argument may overlap `dest`.
 *
 * It has the conversions `d i u o x X b B f F e E g G a A c s p %`, the flags `- + space # 0`, `*` widths and
 * precisions, the modifiers `hh h l ll z j t L` and `n$` positions. Integers wrap to the modifier's width. Floats
 * round from the exact binary value, ties to even. Widths count bytes. `%p` takes an integer or `null`.
 *
 * @throws `ERR_BOUNDS` if `size` is past the end of `dest`.
 * @throws `ERR_ARGUMENT` for a missing or mistyped argument, `%n`, `%m`, `%lc`, `%ls` or an unknown conversion.
 * @throws `ERR_LIMIT` past `MAX_FIELD_WIDTH`, `MAX_FORMAT_BYTES` or `MAX_BYTES`.
 * @example
 * const line = cstr('', 8);
 * snprintf(line, line.length, '%s=%05.1f', 'depth', 3.25); // 11
 * text(line); // 'depth=0'
 */
export function snprintf(dest: Uint8Array | null, size: Int64, format: ByteLike, ...args: FormatArgument[]): number {
  return formatInto('snprintf', dest, size, format, args);
}

/** {@link snprintf} under the name `fn`. `describeErrno` allows `%m`. */
export function formatInto(
  fn: string,
  dest: Uint8Array | null,
  size: Int64,
  format: ByteLike,
  args: readonly FormatArgument[],
  describeErrno?: DescribeErrno,
): number {
  const room = typeof size === 'number' && (size & 0x3fffffff) === size ? size | 0 : readSize(fn, size);
  const parsed = printFormats.get(fn, format);
  const length = printShort(parsed, args);
  if (length < 0) return copyRendered(fn, dest, room, render(fn, parsed, args, describeErrno));
  if (!isBytes(dest) || dest[0] === undefined || room > dest.length) checkDestination(fn, dest, room);
  if (room > 0) copyStage(dest as Uint8Array, length < room ? length : room - 1);
  return length;
}

function copyRendered(fn: string, dest: Uint8Array | null, room: number, out: Output): number {
  checkDestination(fn, dest, room);
  if (room > 0) out.copyTo(dest as Uint8Array, Math.min(out.length, room - 1));
  return out.length;
}

function checkDestination(fn: string, dest: Uint8Array | null, room: number): void {
  if (dest !== null || room > 0) checkBounds(fn, room, readDestination(fn, dest as Uint8Array).length);
}

/** C's `sprintf` under the name `fn`. Throws `ERR_BOUNDS` unless `dest` holds the text and its terminator. */
export function formatWhole(
  fn: string,
  dest: Uint8Array,
  format: ByteLike,
  args: readonly FormatArgument[],
  describeErrno?: DescribeErrno,
): number {
  const parsed = printFormats.get(fn, format);
  const length = printShort(parsed, args);
  if (length < 0) {
    const out = render(fn, parsed, args, describeErrno);
    return copyRendered(fn, dest, out.length + 1, out);
  }
  checkDestination(fn, dest, length + 1);
  copyStage(dest, length);
  return length;
}

let staged: ByteBuffer | undefined;

/**
 * C's printf into a shared buffer, without a terminator. The result holds until the next printf.
 * `describeErrno` allows `%m`.
 */
export function formatBytes(
  fn: string,
  format: ByteLike,
  args: readonly FormatArgument[],
  describeErrno?: DescribeErrno,
): ByteBuffer {
  const parsed = printFormats.get(fn, format);
  const length = printShort(parsed, args);
  if (length < 0) return render(fn, parsed, args, describeErrno).asBuffer();
  staged ??= new ByteBuffer(fn);
  staged.bytes = stageBytes;
  staged.length = length;
  staged.caller = fn;
  return staged;
}

/**
 * The text that {@link snprintf} would write, as a JavaScript string. Bytes that are not UTF-8, as when a precision
 * cuts a character, become U+FFFD.
 *
 * @throws `ERR_ARGUMENT` and `ERR_LIMIT` as {@link snprintf} does.
 * @example
 * format('%-6s|%#x|%.2f', 'id', 255, 1.005); // 'id    |0xff|1.00'
 * format('%2$s %1$llu', -1n, 'max'); // 'max 18446744073709551615'
 */
export function format(format: ByteLike, ...args: FormatArgument[]): string {
  return formatText('format', format, args);
}

/** `format` under the name `fn`. `describeErrno` allows `%m`. */
export function formatText(
  fn: string,
  format: ByteLike,
  args: readonly FormatArgument[],
  describeErrno?: DescribeErrno,
): string {
  const parsed = printFormats.get(fn, format);
  const joined = joinText(parsed, args);
  if (joined !== undefined) return joined;
  const short = printShort(parsed, args);
  if (short >= 0) return decodeUtf8(fn, stageBytes, 0, short);
  const { bytes, length } = render(fn, parsed, args, describeErrno).asBuffer();
  return decodeUtf8(fn, bytes, 0, length);
}
