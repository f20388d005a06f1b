import { ByteBuffer } from '@charstar/core/dialect';

const LARGEST_KEPT = 0x10000;

let kept: ByteBuffer | undefined;

/**
 * An empty buffer in which to finish a text before recording it, with room for `size` bytes.
 * It holds until the next draft.
 */
export function startDraft(fn: string, size = 0): ByteBuffer {
  if (size > LARGEST_KEPT) return new ByteBuffer(fn, size);
  kept ??= new ByteBuffer(fn);
  kept.length = 0;
  kept.reserve(size);
  return kept;
}
