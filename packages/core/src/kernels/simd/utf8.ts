import { isContinuation } from '../../utf8.js';
import { kernels } from './instance.js';
import { load, WINDOW } from './window.js';

export function countSequences(bytes: Uint8Array, start: number, end: number): number {
  let total = 0;
  for (let at = start; at < end; ) {
    let stop = Math.min(at + WINDOW, end);
    // A window ends between sequences. After three steps back the input is bad anyway.
    for (let back = 0; back < 3 && stop < end && isContinuation(bytes[stop]); back++) stop--;
    load(bytes, at, stop - at);
    const count = kernels.countSequences(stop - at);
    if (count < 0) return -1;
    total += count;
    at = stop;
  }
  return total;
}
