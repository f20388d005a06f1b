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
  // The last group is where padding stands.
  const total = end - start - ((end - start) % 4) - 4;
  let done = 0;
  while (done < total) {
    // Pieces grow, so that the cost follows the distance covered.
    const length = Math.min(total - done, 1024 + 3 * done, PIECE);
    const text = source.toString('latin1', start + done, start + done + length);
    if (!decodePiece(dest, at + (done / 4) * 3, text, (length / 4) * 3)) break;
    done += length;
  }
  return done;
}

export function decodeText(dest: Uint8Array, capacity: number, text: string): number {
  const { length } = text;
  const total = (length / 4) * 3 - (text.endsWith('==') ? 2 : Number(text.endsWith('=')));
  // Buffer reads only the low byte of a wide character. V8 answers the test at once for a string that has none.
  if (length % 4 !== 0 || total > capacity || /[\u0100-\uffff]/.test(text)) return -1;
  for (let from = 0, to = 0; from < length; from += PIECE) {
    const count = Math.min((PIECE / 4) * 3, total - to);
    if (!decodePiece(dest, to, text.slice(from, from + PIECE), count)) return -1;
    to += count;
  }
  return total;
}

/** Writes what `text` decodes to, if that is `count` bytes. */
function decodePiece(dest: Uint8Array, at: number, text: string, count: number): boolean {
  staging ??= asBuffer(new Uint8Array(PIECE));
  // Buffer takes `-` and `_` for digits. Other bad bytes it skips, which leaves the output short.
  if (text.includes('-') || text.includes('_') || staging.write(text, 0, 'base64') !== count) return false;
  // Not `subarray`, which a Buffer does slowly.
  dest.set(new Uint8Array(staging.buffer, 0, count), at);
  return true;
}
