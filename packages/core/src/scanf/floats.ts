import { trimStart } from '../ascii.js';
import type { ByteLike } from '../bytes/protocol.js';
import { MAX_BYTES } from '../limits.js';
import { field, scanReal } from './fields.js';
import { borrowPrefix, FIRST_PREFIX, mayBeCutShort } from './prefix.js';

/** Reads up to `count` successive `%f` conversions into `out`, and returns how many matched. */
export function scanFloats(fn: string, input: ByteLike, out: Float64Array, count: number): number {
  for (let needed = FIRST_PREFIX; ; needed *= 4) {
    const bytes = borrowPrefix(fn, input, needed);
    let matched = 0;
    let position = 0;
    for (; matched < count; matched++) {
      const value = scanReal(bytes, trimStart(bytes, position, bytes.length), bytes.length, MAX_BYTES, true);
      position = field.end;
      if (!field.matched) break;
      out[matched] = value;
    }
    if (!mayBeCutShort(input, needed, position)) return matched;
  }
}
