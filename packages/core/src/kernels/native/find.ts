import { part } from '../../bytes/copy.js';
import { bufferMethod } from './buffer.js';

const indexOf = /* @__PURE__ */ bufferMethod('indexOf');
const lastIndexOf = /* @__PURE__ */ bufferMethod('lastIndexOf');

/** Buffer's search promises no linear worst case, so it gets only needles whose length is a small constant. */
export const LONGEST_NEEDLE = 64;

// Searching this much further costs less than a view that ends in the right place.
const OVERRUN = 1024;

/** `bytes`, or a view that ends at `end` if a search could otherwise run far past it. */
function bounded(bytes: Uint8Array, end: number): Uint8Array {
  return bytes.length - end <= OVERRUN ? bytes : bytes.subarray(0, end);
}

export function findByte(bytes: Uint8Array, byte: number, start: number, end: number): number {
  // `| 0` shows V8 an integer, which settles Node's tests of the offset, whatever other callers have passed it.
  const index = indexOf.call(bounded(bytes, end), byte | 0, start | 0);
  return index < end ? index : -1;
}

export function findLastByte(bytes: Uint8Array, byte: number, start: number, end: number): number {
  const index = lastIndexOf.call(bytes.subarray(start, end), byte);
  return index < 0 ? -1 : start + index;
}

export function findBytes(bytes: Uint8Array, start: number, end: number, needle: Uint8Array, length: number): number {
  if (length === 0) return start;
  const index = indexOf.call(bounded(bytes, end), part(needle, 0, length), start | 0);
  return index + length <= end ? index : -1;
}
