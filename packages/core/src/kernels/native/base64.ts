import { asBuffer, type BufferView } from './buffer.js';

// Buffer works through strings. Pieces of this size stay in the cache, and in V8's young generation.
const PIECE = 49152;

let staging: BufferView | undefined;

export function encodeBase64(dest: Uint8Array, at: number, bytes: Uint8Array, start: number, end: number): number {
  const [source, target] = [asBuffer(bytes), asBuffer(dest)];
  const stop = end - ((end - start) % 3);
  for (let from = start, to = at; from < stop; from += PIECE) {
    to += target.write(source.toString('base64', from, Math.min(from + PIECE, stop)), to, 'latin1');
  }
  return stop - start;
}

/** Decodes pieces while they hold nothing but digits, and leaves the first that does not to another path. */
export function decodeWholePieces(dest: Uint8Array, at: number, bytes: Uint8Array, start: number, end: number): number {
  const source = asBuffer(bytes);
  staging ??= asBuffer(new Uint8Array(PIECE));
  // The last group is where padding stands.
  const total = end - start - ((end - start) % 4) - 4;
  let done = 0;
  while (done < total) {
    // Pieces grow, so that the cost follows the distance covered.
    const length = Math.min(total - done, 1024 + 3 * done, PIECE);
    const text = source.toString('latin1', start + done, start + done + length);
    // Buffer takes `-` and `_` for digits. Other bad bytes it skips, which leaves the output short.
    if (text.includes('-') || text.includes('_') || staging.write(text, 0, 'base64') !== (length / 4) * 3) break;
    dest.set(staging.subarray(0, (length / 4) * 3), at + (done / 4) * 3);
    done += length;
  }
  return done;
}
