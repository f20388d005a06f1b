import { toLower } from '../ascii.js';
import { byteAt } from '../bytes/c-string.js';
import { commonPrefix, commonPrefixNoCase } from '../kernels/compare.js';
import { findByte } from '../kernels/find.js';
import { orderBytes } from '../kernels/order.js';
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
 * C's `strncmp`: orders two C strings as unsigned bytes, up to `limit`, which may be `Infinity`. Only the result's sign
 * is promised.
 */
export function compareCStrings(a: Uint8Array, b: Uint8Array, limit: number): number {
  const end = Math.min(limit, a.length, b.length);
  // Most strings that differ do so at once, and a long one that does not is soon worth the kernels.
  const head = end <= 2 * HEAD ? end : 4;
  for (let i = 0; i < head; i++) if (a[i] !== b[i] || a[i] === 0) return a[i] - b[i];
  const order = head === end ? undefined : farOrder(a, b, end);
  return order ?? (end === limit ? 0 : byteAt(a, end) - byteAt(b, end));
}

/** The order of two C strings; `undefined` if they go on, alike, to `end`. */
function farOrder(a: Uint8Array, b: Uint8Array, end: number): number | undefined {
  for (let start = 0, size = FIRST_WINDOW; start < end; start += size, size *= 2) {
    const stop = Math.min(start + size, end);
    const terminator = findByte(a, 0, start, stop);
    const order = orderBytes(a, b, start, terminator < 0 ? stop : terminator + 1);
    if (order !== 0 || terminator >= 0) return order;
  }
  return undefined;
}

/** C's `strncasecmp`: as {@link compareCStrings}, on bytes in ASCII lower case. */
export function compareCStringsNoCase(a: Uint8Array, b: Uint8Array, limit: number): number {
  const index = mismatchNoCase(a, b, limit);
  return index === limit ? 0 : toLower(byteAt(a, index)) - toLower(byteAt(b, index));
}
