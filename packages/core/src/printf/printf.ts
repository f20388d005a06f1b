import { checkBounds, type Int64, readSize } from '../arguments.js';
import type { ByteBuffer } from '../bytes/byte-buffer.js';
import { copyBytes } from '../bytes/copy.js';
import { decodeUtf8 } from '../bytes/decode.js';
import { isBytes, readDestination } from '../bytes/input.js';
import type { ByteLike } from '../bytes/protocol.js';
import { printFormats } from './parse-format.js';
import { printQuickly } from './quick.js';
import { type FormatArgument, formatBytes, render } from './render.js';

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
  const room = readSize('snprintf', size);
  const parsed = printFormats.get('snprintf', format);
  const isUsable = isBytes(dest) && room <= dest.length && dest[0] !== undefined;
  const length = isUsable ? printQuickly(dest, room, parsed, args) : -1;
  return length >= 0 ? length : deliver(dest, room, render('snprintf', parsed, args));
}

function deliver(dest: Uint8Array | null, room: number, { bytes, length }: ByteBuffer): number {
  if (dest === null && room === 0) return length;
  const memory = readDestination('snprintf', dest as Uint8Array);
  checkBounds('snprintf', room, memory.length);
  if (room > 0) {
    const kept = Math.min(length, room - 1);
    copyBytes(memory, 0, bytes, 0, kept);
    memory[kept] = 0;
  }
  return length;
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
  const { bytes, length } = formatBytes('format', format, args);
  return decodeUtf8('format', bytes, 0, length);
}
