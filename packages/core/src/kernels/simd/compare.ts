import { kernels } from './instance.js';
import { OUTPUT } from './module.generated.js';
import { growingWindow, load } from './window.js';

export function commonPrefix(
  a: Uint8Array,
  aStart: number,
  b: Uint8Array,
  bStart: number,
  total: number,
  ignoreCase: boolean,
): number {
  for (let done = 0; done < total; ) {
    const length = growingWindow(done, total);
    load(a, aStart + done, length);
    load(b, bStart + done, length, OUTPUT);
    const same = kernels.commonPrefix(length, ignoreCase);
    if (same < length) return done + same;
    done += length;
  }
  return total;
}
