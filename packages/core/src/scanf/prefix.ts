import type { ByteLike } from '../bytes/protocol.js';

// A long JavaScript string is encoded in growing prefixes, until the scan stops inside one.

export const FIRST_PREFIX = 256;

/** Whether a scan that consumed `position` bytes of the `needed` ones could go further in the whole of `input`. */
export function mayBeCutShort(input: ByteLike, needed: number, position: number): boolean {
  return typeof input === 'string' && input.length > needed && position >= needed;
}
