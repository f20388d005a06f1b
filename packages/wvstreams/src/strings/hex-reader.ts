import { decodeHex, digitValue, isSpace } from '@charstar/core/dialect';

/** Decodes hex that may hold whitespace and arrive in pieces. */
export class HexReader {
  /** The value of a digit that awaits its partner, or -1. */
  pending = -1;
  /** The byte that stopped the last `read`, or -1. */
  invalid = -1;

  /** Decodes `start..end` to `dest` at `at`, up to any invalid byte. Returns the index after the output. */
  read(dest: Uint8Array, at: number, bytes: Uint8Array, start: number, end: number): number {
    let to = at;
    this.invalid = -1;
    for (let i = start; i < end; i++) {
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
        this.invalid = byte;
        break;
      }
      if (this.pending >= 0) dest[to++] = (this.pending << 4) | value;
      this.pending = this.pending < 0 ? value : -1;
    }
    return to;
  }
}
