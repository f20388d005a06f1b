import type { ByteLike, Int64 } from '@charstar/core';
import { ByteBuffer, borrowBytes, checkBounds, encodeHex, readBoolean, readSize } from '@charstar/core/dialect';
import { builtString, type WvString } from './string.js';

const LINE_BYTES = 16;
const GROUP_BYTES = 4;
const HEX_COLUMNS = 36;
const LONGEST_LINE = 68;
const [LINE_FEED, SPACE, DOT] = [0x0a, 0x20, 0x2e];

/** C's `isprint` in the C locale. */
export function isPrintable(byte: number): boolean {
  return byte >= 0x20 && byte < 0x7f;
}

function appendLine(out: ByteBuffer, bytes: Uint8Array, start: number, end: number, withText: boolean): void {
  out.appendAscii(`[${start.toString(16).toUpperCase().padStart(3, '0')}] `);
  let column = out.length;
  out.repeat(SPACE, HEX_COLUMNS);
  for (let group = start; group < end; group += GROUP_BYTES, column += 2 * GROUP_BYTES + 1) {
    encodeHex(out.bytes, column, bytes, group, Math.min(group + GROUP_BYTES, end), true);
  }
  for (let i = start; withText && i < end; i++) {
    const byte = bytes[i] as number;
    if (i % GROUP_BYTES === 0) out.push(SPACE);
    out.push(isPrintable(byte) ? byte : DOT);
  }
  out.push(LINE_FEED);
}

/**
 * Dumps `len` bytes, 16 to a line: the offset, the bytes in hex, and unless `charRep` is false the same as characters,
 * with `.` for the unprintable ones.
 *
 * @throws `ERR_BOUNDS` if `buf` is shorter than `len`; `ERR_LIMIT` if the dump could pass `MAX_BYTES`.
 * @example
 * hexdump_buffer('Hello\n', 6).toString(); // '[000] 48656C6C 6F0A                        Hell o.\n'
 */
export function hexdump_buffer(buf: ByteLike, len: Int64, charRep = true): WvString {
  const withText = readBoolean('hexdump_buffer', charRep);
  const length = readSize('hexdump_buffer', len);
  const bytes = borrowBytes('hexdump_buffer', buf, 0, length);
  checkBounds('hexdump_buffer', length, bytes.length);
  const capacity = Math.ceil(length / LINE_BYTES) * LONGEST_LINE;
  const out = new ByteBuffer('hexdump_buffer', capacity);
  for (let start = 0; start < length; start += LINE_BYTES) {
    appendLine(out, bytes, start, Math.min(start + LINE_BYTES, length), withText);
  }
  return builtString(out);
}
