import type { ByteLike, Char, FormatArgument, Int64 } from '@charstar/core';
import {
  borrowBytes,
  checkBounds,
  cLength,
  copyBytes,
  copyOf,
  formatBytes,
  moveBytes,
  readBoolean,
  readChar,
  readDestination,
  readDouble,
  wrapInteger,
} from '@charstar/core/dialect';

/** Writes `head` up to its NUL, the first `length` bytes of `tail`, and a NUL. Only `head` may overlap `dest`. */
function join(fn: string, dest: Uint8Array, head: Uint8Array, tail: Uint8Array, length: number): void {
  const at = cLength(head);
  checkBounds(fn, at + length + 1, readDestination(fn, dest).length);
  if (head !== dest) moveBytes(dest, 0, head, 0, at);
  copyBytes(dest, at, tail, 0, length);
  dest[at + length] = 0;
}

function appendValue(fn: string, dest: Uint8Array, source: ByteLike, format: string, value: FormatArgument): void {
  // Slot 2, because printf borrows a string value for itself.
  const head = borrowBytes(fn, source, 2);
  const tail = formatBytes(fn, format, [value]);
  join(fn, dest, head, tail.bytes, tail.length);
}

/**
 * Writes `source`, then `append`, then a terminator to `dest`. Either may be `dest` itself.
 *
 * @throws `ERR_BOUNDS` if the result does not fit, and `ERR_ARGUMENT` for NULL.
 * @example
 * const name = cstr('wall', 16);
 * string_append_string(name, name, '.png');
 * text(name); // 'wall.png'
 */
export function string_append_string(dest: Uint8Array, source: ByteLike, append: ByteLike): void {
  const fn = 'string_append_string';
  const head = borrowBytes(fn, source, 0);
  const tail = borrowBytes(fn, append, 1);
  const length = cLength(tail);
  // Bytes may lie in `dest`, where the head would overwrite them.
  join(fn, dest, head, typeof append === 'string' ? tail : copyOf(tail, 0, length), length);
}

/**
 * As {@link string_append_string}, appending `i` in decimal, wrapped to a signed 64-bit integer.
 *
 * @example
 * const name = cstr('', 16);
 * string_append_int(name, 'lod', 2);
 * text(name); // 'lod2'
 */
export function string_append_int(dest: Uint8Array, source: ByteLike, i: Int64): void {
  appendValue('string_append_int', dest, source, '%lld', wrapInteger('string_append_int', i, 64, true));
}

/**
 * As {@link string_append_string}, appending `f`, rounded to 32 bits, as `%f` prints it.
 *
 * @example
 * const line = cstr('', 16);
 * string_append_float(line, 'x=', 0.5);
 * text(line); // 'x=0.500000'
 */
export function string_append_float(dest: Uint8Array, source: ByteLike, f: number): void {
  appendValue('string_append_float', dest, source, '%f', Math.fround(readDouble('string_append_float', f)));
}

/**
 * As {@link string_append_string}, appending `true` or `false`.
 *
 * @example
 * const line = cstr('', 16);
 * string_append_bool(line, 'lit=', true);
 * text(line); // 'lit=true'
 */
export function string_append_bool(dest: Uint8Array, source: ByteLike, b: boolean): void {
  appendValue('string_append_bool', dest, source, '%s', readBoolean('string_append_bool', b) ? 'true' : 'false');
}

/**
 * As {@link string_append_string}, appending the byte `c`. A NUL is appended like any other, before the terminator.
 *
 * @example
 * const path = cstr('', 16);
 * string_append_char(path, 'assets', '/');
 * text(path); // 'assets/'
 */
export function string_append_char(dest: Uint8Array, source: ByteLike, c: Char): void {
  appendValue('string_append_char', dest, source, '%c', readChar('string_append_char', c));
}
