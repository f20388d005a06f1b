import { bufferMethod } from './buffer.js';

const compare = /* @__PURE__ */ bufferMethod('compare');
const equals = /* @__PURE__ */ bufferMethod('equals');

export function sameBytes(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number, length: number): boolean {
  if (length === a.length && length === b.length) return equals.call(a, b);
  return compare.call(a, b, bStart, bStart + length, aStart, aStart + length) === 0;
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
  if (sameBytes(a, aStart, b, bStart, total)) return total;
  let low = 0;
  for (let high = total; high - low > rest; ) {
    const middle = low + ((high - low) >> 1);
    if (sameBytes(a, aStart + low, b, bStart + low, middle - low)) low = middle;
    else high = middle;
  }
  return low;
}
