import { type Conversion, LEFT, PLUS, SPACE } from './parse-format.js';

// Every writer takes the index to write at, where there is room already, and returns the index after what it wrote.

/** Writes `count` copies of `byte`; none if `count` is negative. */
export function writeRun(bytes: Uint8Array, start: number, byte: number, count: number): number {
  if (count <= 0) return start;
  const end = start + count;
  if (count > 32) bytes.fill(byte, start, end);
  else for (let i = start; i < end; i++) bytes[i] = byte;
  return end;
}

/** Inserts `count` copies of `byte` at index `at` of the text that stops at `end`; none if `count` is negative. */
export function insert(bytes: Uint8Array, at: number, end: number, byte: number, count: number): number {
  if (count <= 0) return end;
  if (end - at > 32) bytes.copyWithin(at + count, at, end);
  else for (let i = end - 1; i >= at; i--) bytes[i + count] = bytes[i];
  writeRun(bytes, at, byte, count);
  return end + count;
}

/** Pads the field in `start..end` with spaces to its width. */
export function padField(bytes: Uint8Array, start: number, end: number, { width, flags }: Conversion): number {
  return end - start >= width ? end : insert(bytes, flags & LEFT ? end : start, end, 0x20, start + width - end);
}

/** The byte that stands before a signed number, or 0 for none. */
export function signOf(negative: boolean, flags: number): number {
  if (negative) return 0x2d;
  return flags === 0 ? 0 : flags & PLUS ? 0x2b : flags & SPACE ? 0x20 : 0;
}

export function writeAscii(bytes: Uint8Array, start: number, text: string): number {
  for (let i = 0; i < text.length; i++) bytes[start + i] = text.charCodeAt(i);
  return start + text.length;
}

/** The lower-case `letter`, or its capital. */
export function inCase(letter: number, upper: boolean): number {
  return upper ? letter - 0x20 : letter;
}
