import * as plain from '../plain/compare.js';
import { NodeBuffer } from './buffer.js';

const SMALLEST_SPLIT = 128;

/** `memcmp` tells only whether two ranges differ, so a range that does is halved until a loop can finish. */
export function commonPrefix(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number, total: number): number {
  const agree = (from: number, to: number): boolean =>
    NodeBuffer.compare(a.subarray(aStart + from, aStart + to), b.subarray(bStart + from, bStart + to)) === 0;
  if (agree(0, total)) return total;
  let low = 0;
  for (let high = total; high - low > SMALLEST_SPLIT; ) {
    const middle = low + ((high - low) >> 1);
    if (agree(low, middle)) low = middle;
    else high = middle;
  }
  return low + plain.commonPrefix(a, aStart + low, b, bStart + low, total - low);
}
