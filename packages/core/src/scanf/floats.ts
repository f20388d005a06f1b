import { trimStart } from '../ascii.js';
import { borrowBytes } from '../bytes/input.js';
import type { ByteLike } from '../bytes/protocol.js';
import { MAX_BYTES } from '../limits.js';
import { field, scanReal } from './fields.js';
import { FIRST_PREFIX, mayBeCutShort } from './input.js';
import { readShortReal } from './short-numbers.js';

/** Reads up to `count` successive `%f` conversions into `out`, and returns how many matched. */
export function scanFloats(fn: string, input: ByteLike, out: Float64Array, count: number): number {
  for (let needed = FIRST_PREFIX; ; needed *= 4) {
    const bytes = borrowBytes(fn, input, 0, needed);
    let matched = 0;
    let position = 0;
    for (; matched < count; matched++) {
      const start = trimStart(bytes, position, bytes.length);
      position = start < bytes.length ? readShortReal(bytes, start, bytes.length, true, out, matched) : -1;
      if (position >= 0) continue;
      const value = scanReal(bytes, start, bytes.length, MAX_BYTES, true);
      position = field.end;
      if (!field.matched) break;
      out[matched] = value;
    }
    if (!mayBeCutShort(input, needed, position)) return matched;
  }
}
