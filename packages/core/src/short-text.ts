/** Measured on V8: up to this length, a loop that takes four characters at a time beats `encodeInto`. */
export const SHORT_TEXT = 56;

/** One piece of memory, seen in two ways. */
export interface Memory {
  readonly bytes: Uint8Array;
  readonly words: DataView;
}

/**
 * Writes a JavaScript string, cut to `limit` unless that is -1, and returns the index after it. Declines with -1 if it
 * is longer than {@link SHORT_TEXT}, or at a NUL or a character outside ASCII.
 */
export function writeShortText({ bytes, words }: Memory, start: number, text: string, limit: number): number {
  const length = limit >= 0 && limit < text.length ? limit : text.length;
  if (length > SHORT_TEXT) return -1;
  let i = 0;
  for (; i < length - 3; i += 4) {
    const even = text.charCodeAt(i) | (text.charCodeAt(i + 2) << 16);
    const odd = text.charCodeAt(i + 1) | (text.charCodeAt(i + 3) << 16);
    // Taking 1 from each half makes a NUL look as if it were outside ASCII too.
    if ((even | odd | (even - 0x10001) | (odd - 0x10001)) & 0xff80ff80) return -1;
    words.setInt32(start + i, even | (odd << 8), true);
  }
  for (; i < length; i++) {
    const code = text.charCodeAt(i);
    if ((code - 1) >>> 0 >= 0x7f) return -1;
    bytes[start + i] = code;
  }
  return start + length;
}
