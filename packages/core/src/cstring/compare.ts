import { toLower } from '../ascii.js';
import { byteAt } from '../bytes/c-string.js';
import { commonPrefix, commonPrefixNoCase } from '../kernels/compare.js';
import { findByte } from '../kernels/find.js';
import { FIRST_WINDOW, HEAD } from './windows.js';

/** The first index where two C strings differ or both end, or `limit`. Its cost follows that index. */
export function mismatch(a: Uint8Array, b: Uint8Array, limit: number): number {
  const end = Math.min(limit, a.length, b.length);
  const head = Math.min(end, HEAD);
  for (let i = 0; i < head; i++) if (a[i] !== b[i] || a[i] === 0) return i;
  return head === end ? end : farMismatch(a, b, end, commonPrefix);
}

/** As {@link mismatch}, ignoring ASCII case. */
export function mismatchNoCase(a: Uint8Array, b: Uint8Array, limit: number): number {
  const end = Math.min(limit, a.length, b.length);
  const head = Math.min(end, HEAD);
  for (let i = 0; i < head; i++) if (toLower(a[i]) !== toLower(b[i]) || a[i] === 0) return i;
  return head === end ? end : farMismatch(a, b, end, commonPrefixNoCase);
}

function farMismatch(a: Uint8Array, b: Uint8Array, end: number, agreeing: typeof commonPrefix): number {
  for (let start = HEAD, size = FIRST_WINDOW; ; size *= 2) {
    const stop = start + agreeing(a, start, b, start, Math.min(size, end - start));
    const terminator = findByte(a, 0, start, stop);
    if (terminator >= 0) return terminator;
    if (stop < start + size) return stop;
    start = stop;
  }
}

/**
 * C's `strncmp`: the difference of the first unsigned bytes that differ within `limit`, which may be `Infinity`.
 *
 * @example
 * compareCStrings(Uint8Array.of(97, 0, 1), Uint8Array.of(97), Infinity); // 0
 */
export function compareCStrings(a: Uint8Array, b: Uint8Array, limit: number): number {
  const index = mismatch(a, b, limit);
  return index === limit ? 0 : byteAt(a, index) - byteAt(b, index);
}

/** C's `strncasecmp`: as {@link compareCStrings}, on bytes in ASCII lower case. */
export function compareCStringsNoCase(a: Uint8Array, b: Uint8Array, limit: number): number {
  const index = mismatchNoCase(a, b, limit);
  return index === limit ? 0 : toLower(byteAt(a, index)) - toLower(byteAt(b, index));
}
