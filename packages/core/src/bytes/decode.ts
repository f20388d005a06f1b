import { takesNative } from '../kernels/native/buffer.js';
import { decodeOnNode } from '../kernels/native/utf8.js';
import { checkLimit, MAX_TEXT_BYTES } from '../limits.js';

// Measured on V8: above these, the fixed cost of `TextDecoder`, and of Node's own decoder, is less than the loop's.
const SHORT = 64;
const SHORT_ON_NODE = 20;

const unitLists: number[][] = [];
let decoder: TextDecoder | undefined;

/** Reads `start..end` as UTF-8. Bad bytes become U+FFFD; NULs and a byte-order mark stay. */
export function decodeUtf8(fn: string, bytes: Uint8Array, start: number, end: number): string {
  const length = end - start;
  checkLimit(fn, 'a text', length, MAX_TEXT_BYTES);
  const isNative = takesNative(bytes, length, 0);
  const ascii = length <= (isNative ? SHORT_ON_NODE : SHORT) && decodeShort(bytes, start, length, 0x7f);
  if (ascii !== false) return ascii;
  if (isNative) return decodeOnNode(bytes, start, end);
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
    result += decodeShort(bytes, from, Math.min(SHORT, end - from), 0xff);
  }
  return result;
}

/** One character for each byte; or `false` if a byte is above `highest`. */
function decodeShort(bytes: Uint8Array, start: number, length: number, highest: 0x7f | 0xff): string | false {
  unitLists[length] ??= [];
  const units = unitLists[length];
  let seen = 0;
  for (let i = 0; i < length; i++) {
    const byte = bytes[start + i];
    units[i] = byte;
    seen |= byte;
  }
  return seen <= highest && String.fromCharCode.apply(null, units);
}
