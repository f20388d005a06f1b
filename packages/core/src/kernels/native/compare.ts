import { bufferMethod } from './buffer.js';

const compare = /* @__PURE__ */ bufferMethod('compare');

/** C's `memcmp`. Node is slow to check each bound that it is given, so those that it would assume are left out. */
export function orderBytes(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number, length: number): number {
  const aEnd = aStart + length < a.length ? aStart + length : undefined;
  const bEnd = bStart + length < b.length ? bStart + length : undefined;
  if (length === a.length && length === b.length) return compare.call(a, b);
  return compare.call(a, b, bStart || undefined, bEnd, aStart || undefined, aEnd);
}

/** `memcmp` tells only whether two ranges differ, so this halves a range that does until at most `rest` is left. */
export function skipSame(
  a: Uint8Array,
  aStart: number,
  b: Uint8Array,
  bStart: number,
  total: number,
  rest: number,
): number {
  if (orderBytes(a, aStart, b, bStart, total) === 0) return total;
  let low = 0;
  for (let high = total; high - low > rest; ) {
    const middle = low + ((high - low) >> 1);
    if (orderBytes(a, aStart + low, b, bStart + low, middle - low) === 0) low = middle;
    else high = middle;
  }
  return low;
}
