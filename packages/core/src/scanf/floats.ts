import type { ByteLike } from '../bytes/protocol.js';
import { field, mayBeBrokenOff, measureReal } from './fields.js';
import { lengthOf, readInput } from './input.js';
import { readReal } from './parse-float.js';
import { latest, skipSpace } from './parsed.js';

/** Reads up to `count` successive `%f` conversions into `out`, and returns how many matched. */
export function scanFloats(fn: string, input: ByteLike, out: Float64Array, count: number): number {
  const text = readInput(fn, input);
  const end = lengthOf(text);
  let matched = 0;
  for (let start = 0; matched < count; matched++) {
    let stop = readReal(text, start, end, true);
    if (mayBeBrokenOff(text, start, stop, end)) {
      measureReal(text, skipSpace(text, start, end), end, end + 1);
      if (!field.matched) break;
      stop = field.end;
    }
    out[matched] = latest.real;
    start = stop;
  }
  return matched;
}
