import type { ByteLike } from '@charstar/core';
import {
  borrowBytes,
  checkBounds,
  cLength,
  copyOf,
  findBytesNoCase,
  findInCStringNoCase,
  pointerInto,
} from '@charstar/core/dialect';
import { readLength } from './compare.js';

/**
 * `haystack` from the first `needle` on, ignoring ASCII case; or `null`. An empty needle is found at the start.
 * The result is a *view* of bytes or of a string object, and a *copy* of a JavaScript string.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * text(c_strcasestr('text/html; Charset=utf-8', 'charset')); // 'Charset=utf-8'
 */
export function c_strcasestr(haystack: ByteLike, needle: ByteLike): Uint8Array | null {
  const bytes = borrowBytes('c_strcasestr', haystack, 0);
  const wanted = borrowBytes('c_strcasestr', needle, 1);
  const index = findInCStringNoCase(bytes, Infinity, wanted, cLength(wanted));
  return index < 0 ? null : pointerInto(haystack, bytes, index);
}

/**
 * As {@link c_strcasestr}, for `needlel` bytes within the first `haystackl`; -1 stands for `strlen`. The result runs
 * on to the end of `haystack`. The search passes NULs there, but a NUL in the needle is the last byte that must match.
 *
 * @throws `ERR_BOUNDS` if `haystackl` is past the end of `haystack`; `ERR_ARGUMENT` for NULL.
 * @example
 * text(strlcasestr('<A HREF>', 7, 'href=', 4)); // 'HREF>'
 * strlcasestr('<A HREF>', 6, 'href', -1); // null
 */
export function strlcasestr(
  haystack: ByteLike,
  haystackl: number,
  needle: ByteLike,
  needlel: number,
): Uint8Array | null {
  const fn = 'strlcasestr';
  const bytes = borrowBytes(fn, haystack, 0);
  const given = borrowBytes(fn, needle, 1);
  const end = readLength(fn, haystackl, bytes);
  const span = readLength(fn, needlel, given);
  if (span > end) return null;
  checkBounds(fn, end, bytes.length);
  const length = Math.min(span, cLength(given, span) + 1);
  const wanted = length > given.length ? copyOf(given, 0, given.length, 1) : given;
  const index = length === 0 ? 0 : findBytesNoCase(bytes, 0, end - span + length, wanted, length);
  return index < 0 ? null : pointerInto(haystack, bytes, index);
}
