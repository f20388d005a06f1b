import type { ByteBuffer } from '../bytes/byte-buffer.js';
import { LEFT, PLUS, SPACE } from './parse-format.js';

// A field is written first and padded afterwards, so nothing is measured twice.

/** Inserts `count` copies of `byte` at index `at`; none if `count` is negative. */
export function insert(out: ByteBuffer, at: number, byte: number, count: number): void {
  if (count <= 0) return;
  const bytes = out.reserve(count);
  const end = out.length;
  if (end - at + count > 64) {
    bytes.copyWithin(at + count, at, end).fill(byte, at, at + count);
  } else {
    for (let i = end - 1; i >= at; i--) bytes[i + count] = bytes[i];
    for (let i = at; i < at + count; i++) bytes[i] = byte;
  }
  out.length = end + count;
}

/** Pads the field that began at `start` with spaces to `width`. */
export function padField(out: ByteBuffer, start: number, width: number, flags: number): void {
  if (out.length - start < width) insert(out, flags & LEFT ? out.length : start, 0x20, start + width - out.length);
}

export function appendSign(out: ByteBuffer, negative: boolean, flags: number): void {
  if (negative) out.push(0x2d);
  else if (flags & (PLUS | SPACE)) out.push(flags & PLUS ? 0x2b : 0x20);
}

/** Appends the lower-case `letter`, or its capital. */
export function appendLetter(out: ByteBuffer, letter: number, upper: boolean): void {
  out.push(upper ? letter - 0x20 : letter);
}
