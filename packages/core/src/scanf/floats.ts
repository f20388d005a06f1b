import type { ByteLike } from '../bytes/protocol.js';
import { field, scanReal } from './fields.js';
import { readInput } from './input.js';
import { latest, skipSpace } from './parsed.js';

/** Reads up to `count` successive `%f` conversions into `out`, and returns how many matched. */
export function scanFloats(fn: string, input: ByteLike, out: Float64Array, count: number): number {
  const text = readInput(fn, input);
  const end = text.length;
  let matched = 0;
  for (let at = 0; matched < count; matched++) {
    const start = skipSpace(text, at, end);
    if (start === end) break;
    scanReal(text, start, end, end + 1, true);
    if (!field.matched) break;
    at = field.end;
    out[matched] = latest.real;
  }
  return matched;
}
