import { checkLimit, MAX_TEXT_BYTES } from '../limits.js';

// Measured on V8: above this, the decoder's fixed cost is less than that of the loop.
const SHORT = 64;

const unitLists: number[][] = [];
let decoder: TextDecoder | undefined;

/** Reads `start..end` as UTF-8. Bad bytes become U+FFFD; NULs and a byte-order mark stay. */
export function decodeUtf8(fn: string, bytes: Uint8Array, start: number, end: number): string {
  const length = end - start;
  if (length <= SHORT) {
    unitLists[length] ??= Array.from({ length }, () => 0);
    const units = unitLists[length];
    let seen = 0;
    for (let i = 0; i < length; i++) {
      const byte = bytes[start + i];
      units[i] = byte;
      seen |= byte;
    }
    if (seen < 0x80) return String.fromCharCode.apply(null, units);
  }
  checkLimit(fn, 'a text', length, MAX_TEXT_BYTES);
  decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
  const view = bytes.subarray(start, end);
  try {
    return decoder.decode(view);
  } catch {
    // Browsers refuse to decode shared and resizable memory.
    return decoder.decode(new Uint8Array(view));
  }
}

/** Reads `start..end` with one character for each byte. That loses nothing, so it suits `Map` keys. */
export function decodeLatin1(fn: string, bytes: Uint8Array, start: number, end: number): string {
  checkLimit(fn, 'a text', end - start, MAX_TEXT_BYTES);
  let result = '';
  for (let from = start; from < end; from += SHORT) {
    const length = Math.min(SHORT, end - from);
    unitLists[length] ??= Array.from({ length }, () => 0);
    const units = unitLists[length];
    for (let i = 0; i < length; i++) units[i] = bytes[from + i];
    result += String.fromCharCode.apply(null, units);
  }
  return result;
}
