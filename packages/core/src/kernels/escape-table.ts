import { checkLimit } from '../limits.js';

export const ENTRY_SIZE = 8;
export const LENGTH_OFFSET = 7;

/** A rule that replaces some bytes by short texts, laid out for the escape kernels. Build it once, on first use. */
export class EscapeTable {
  /** 1 for each byte that is replaced. */
  readonly escaped: Uint8Array = new Uint8Array(256);
  /** Eight bytes for each byte: its replacement, and in the last one that replacement's length. */
  readonly entries: Uint8Array = new Uint8Array(256 * ENTRY_SIZE);
  /** `escaped` as the SIMD path reads it: a row of bits for each low nibble, for ASCII and then for the rest. */
  readonly classes: Uint8Array = new Uint8Array(32);

  /** `replace` gives up to seven Latin-1 characters for a byte, or `null` to keep it. */
  constructor(replace: (byte: number) => string | null) {
    for (let byte = 0; byte < 256; byte++) {
      const replacement = replace(byte);
      if (replacement === null) continue;
      checkLimit('EscapeTable', 'a replacement', replacement.length, LENGTH_OFFSET);
      this.escaped[byte] = 1;
      this.classes[(byte >> 7) * 16 + (byte & 15)] |= 1 << ((byte >> 4) & 7);
      for (let i = 0; i < replacement.length; i++) this.entries[byte * ENTRY_SIZE + i] = replacement.charCodeAt(i);
      this.entries[byte * ENTRY_SIZE + LENGTH_OFFSET] = replacement.length;
    }
  }
}
