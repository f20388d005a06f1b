import type { ByteLike, Char } from '@charstar/core';
import {
  borrowBytes,
  byteAt,
  cLength,
  findByteOrEnd,
  findInCString,
  findInCStringNoCase,
  findLastByte,
  indexInText,
  pointerInto,
} from '@charstar/core/dialect';
import { readByte } from './arguments.js';

/**
 * A *view* of `s` from its first `c`, or `null`. A `c` of 0 finds the terminator. In a JavaScript string, every search
 * gives a *copy*.
 *
 * @example
 * text(strchr('key=value', '=')); // '=value'
 * strchr('key', '='); // null
 */
export function strchr(s: ByteLike, c: Char): Uint8Array | null {
  const byte = readByte('strchr', c);
  const tail = typeof s === 'string' && byte < 0x80 ? tailOf(s, String.fromCharCode(byte)) : undefined;
  if (tail !== undefined) return tail;
  const bytes = borrowBytes('strchr', s, 0);
  const index = findByteOrEnd(bytes, byte, 0);
  return byteAt(bytes, index) === byte ? pointerInto(s, bytes, index) : null;
}

/**
 * As {@link strchr}, but without a `c` it gives a *view* from the terminator.
 *
 * @example
 * text(strchrnul('key', '=')); // ''
 */
export function strchrnul(s: ByteLike, c: Char): Uint8Array {
  const byte = readByte('strchrnul', c);
  const bytes = borrowBytes('strchrnul', s, 0);
  return pointerInto(s, bytes, findByteOrEnd(bytes, byte, 0));
}

/**
 * A *view* of `s` from its last `c`, or `null`. A `c` of 0 finds the terminator.
 *
 * @example
 * text(strrchr('a.tar.gz', '.')); // '.gz'
 */
export function strrchr(s: ByteLike, c: Char): Uint8Array | null {
  const byte = readByte('strrchr', c);
  const bytes = borrowBytes('strrchr', s, 0);
  const length = cLength(bytes);
  const index = byte === 0 ? length : findLastByte(bytes, byte, 0, length);
  return index < 0 ? null : pointerInto(s, bytes, index);
}

/**
 * A *view* of `haystack` from the first `needle` in it, or `null`. An empty needle is found at the start. The time is
 * linear for every needle.
 *
 * @example
 * text(strstr('http://host', '//')); // '//host'
 */
export function strstr(haystack: ByteLike, needle: ByteLike): Uint8Array | null {
  const tail = typeof haystack === 'string' && typeof needle === 'string' ? tailOf(haystack, needle) : undefined;
  if (tail !== undefined) return tail;
  const bytes = borrowBytes('strstr', haystack, 0);
  const wanted = borrowBytes('strstr', needle, 1);
  const index = findInCString(bytes, bytes.length, wanted, cLength(wanted));
  return index < 0 ? null : pointerInto(haystack, bytes, index);
}

/**
 * As {@link strstr}, ignoring ASCII case.
 *
 * @example
 * text(strcasestr('Content-Type', 'TYPE')); // 'Type'
 */
export function strcasestr(haystack: ByteLike, needle: ByteLike): Uint8Array | null {
  const bytes = borrowBytes('strcasestr', haystack, 0);
  const wanted = borrowBytes('strcasestr', needle, 1);
  const index = findInCStringNoCase(bytes, bytes.length, wanted, cLength(wanted));
  return index < 0 ? null : pointerInto(haystack, bytes, index);
}

/** Lets the engine search, and encodes only the result. It declines, with `undefined`, a needle that needs bytes. */
function tailOf(text: string, needle: string): Uint8Array | null | undefined {
  const index = indexInText(text, needle);
  if (index === undefined) return undefined;
  return index < 0 ? null : pointerInto(text, borrowBytes('strstr', text.slice(index), 0), 0);
}
