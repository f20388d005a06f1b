import { commonPrefix } from './compare.js';
import { takesNative } from './native/buffer.js';
import * as native from './native/compare.js';

// Measured on V8: from this many bytes, leaving the plain loop pays for the call.
const THRESHOLD = 64;

/** C's `memcmp` on `start..end` of both arrays. Only the sign is promised, which is quicker than finding the place. */
export function orderBytes(a: Uint8Array, b: Uint8Array, start: number, end: number): number {
  if (takesNative(a, end - start, THRESHOLD) && takesNative(b, end - start, THRESHOLD)) {
    return native.orderBytes(a, start, b, start, end - start);
  }
  const index = start + commonPrefix(a, start, b, start, end - start);
  return index === end ? 0 : a[index] - b[index];
}
