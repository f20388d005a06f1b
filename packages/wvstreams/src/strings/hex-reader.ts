import { decodeHex, digitValue, isSpace } from '@charstar/core/dialect';

/** Decodes hex that may hold whitespace and arrive in pieces. */
export class HexReader {
  /** The value of a digit that awaits its partner, or -1. */
  pending = -1;
  /** The index of the invalid byte that stopped a `read`, after which the reader is spent; or -1. */
  invalidAt = -1;

  /** Decodes the first `end` of `bytes` to `dest`, up to any invalid byte. Returns how many bytes it wrote. */
  read(dest: Uint8Array, bytes: Uint8Array, end: number): number {
    let to = 0;
    for (let i = 0; i < end; i++) {
      if (this.pending < 0) {
        const digits = decodeHex(dest, to, bytes, i, end);
        to += digits / 2;
        i += digits;
        if (i === end) break;
      }
      const byte = bytes[i] as number;
      if (isSpace(byte)) continue;
      const value = digitValue(byte);
      if (value > 15) {
        this.invalidAt = i;
        break;
      }
      if (this.pending >= 0) dest[to++] = (this.pending << 4) | value;
      this.pending = this.pending < 0 ? value : -1;
    }
    return to;
  }
}
