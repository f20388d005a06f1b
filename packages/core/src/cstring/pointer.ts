import { copyOf } from '../bytes/copy.js';
import type { ByteLike } from '../bytes/protocol.js';

/** C's `s + index`, where `bytes` were borrowed from `s`. A JavaScript string gives a terminated copy, as a literal has. */
export function pointerInto(s: ByteLike, bytes: Uint8Array, index: number): Uint8Array {
  return typeof s === 'string' ? copyOf(bytes, index, bytes.length, 1) : bytes.subarray(index);
}
