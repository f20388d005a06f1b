import {
  base64Digit,
  base64Value,
  decodeBase64,
  decodeBase64Text,
  encodeBase64,
  isSpace,
} from '@charstar/core/dialect';
import { type WvBuf, WvDynBuf } from '../buffers/buf.js';
import { DirectEncoder } from './direct.js';

const PADDING = 0x3d;

/**
 * Writes a base64 digit for every complete six bits, without line breaks. Only `finish` writes the rest and pads.
 * Quirk: flushing inside a three-byte group returns false, even in a call that goes on to finish.
 *
 * @example
 * new WvBase64Encoder().strflushstr('Hi').toString(); // 'SG'
 * new WvBase64Encoder().strflushstr('Hi', true).toString(); // 'SGk='
 */
export class WvBase64Encoder extends DirectEncoder {
  #bits = 0;
  #bitCount = 0;

  constructor() {
    super(4 / 3, new.target === WvBase64Encoder);
  }

  protected override _reset(): boolean {
    this.#bitCount = 0;
    return true;
  }

  /** @internal */
  protected fork(): WvBase64Encoder {
    const fork = new WvBase64Encoder();
    fork.#bitCount = this.#bitCount;
    return fork;
  }

  /** @internal */
  protected override isMidGroup(): boolean {
    return this.#bitCount > 0;
  }

  /** @internal */
  protected override pad(dest: Uint8Array, at: number): number {
    if (this.#bitCount === 0) return at;
    const missing = 6 - this.#bitCount;
    const end = at + 1 + missing / 2;
    dest[at] = base64Digit((this.#bits << missing) & 63);
    for (let i = at + 1; i < end; i++) dest[i] = PADDING;
    return end;
  }

  /** @internal */
  protected convert(dest: Uint8Array, bytes: Uint8Array, length: number): number {
    let written = 0;
    for (let i = 0; i < length; i++) {
      if (this.#bitCount === 0) {
        const read = encodeBase64(dest, written, bytes, i, length);
        written += (read / 3) * 4;
        i += read;
        if (i === length) break;
      }
      this.#bits = (this.#bits << 8) | (bytes[i] as number);
      for (this.#bitCount += 8; this.#bitCount >= 6; this.#bitCount -= 6) {
        dest[written++] = base64Digit((this.#bits >> (this.#bitCount - 6)) & 63);
      }
    }
    return written;
  }
}

/**
 * Reads base64, skipping whitespace, and writes every complete byte. Any other byte is a permanent error, and so is a
 * digit after `=`. Flushing inside an unpadded group returns false.
 * Quirk: any `=` finishes the decoder, although that call reads on to the end of its input.
 *
 * @example
 * const decoder = new WvBase64Decoder();
 * decoder.strflushstr('SG\nk=').toString(); // 'Hi'
 * decoder.isfinished(); // true
 */
export class WvBase64Decoder extends DirectEncoder {
  #bits = 0;
  #bitCount = 0;

  constructor() {
    super(3 / 4, new.target === WvBase64Decoder);
  }

  protected override _reset(): boolean {
    this.#bitCount = 0;
    return true;
  }

  /** @internal More padding and whitespace are harmless, as they are within the call that met the first `=`. */
  override faultPastEnd(inbuf: WvBuf): string | null {
    // Nothing is written after padding.
    this._encode(inbuf, new WvDynBuf(), false);
    return this.geterror().toJSON();
  }

  /** @internal Reading stops at the first error, so one that follows padding is about what follows it. */
  override failedPastEnd(): boolean {
    return this.finished && !this.okay;
  }

  /** @internal Padding may be left out, but a group of one digit is less than a byte. */
  override faultAtEnd(): string | null {
    return this.#bitCount === 6 ? 'base64 input ends in the middle of a byte' : null;
  }

  /** @internal */
  protected fork(): WvBase64Decoder {
    const fork = new WvBase64Decoder();
    fork.#bitCount = this.#bitCount;
    return fork;
  }

  /** @internal */
  protected override isMidGroup(): boolean {
    return this.#bitCount > 0 && !this.finished;
  }

  /** @internal */
  protected convert(dest: Uint8Array, bytes: Uint8Array, length: number): number {
    let written = 0;
    for (let i = 0; i < length && this.okay; i++) {
      if (this.#bitCount === 0 && !this.finished) {
        const read = decodeBase64(dest, written, bytes, i, length);
        written += (read / 4) * 3;
        i += read;
        if (i === length) break;
      }
      const byte = bytes[i] as number;
      const value = base64Value(byte);
      if (byte === PADDING) this.setfinished();
      else if (value >= 0 && !this.finished) written = this.#take(dest, written, value);
      else if (value >= 0) this.reject(length - i - 1, `invalid character #${byte} after base64 padding`);
      else if (!isSpace(byte)) this.reject(length - i - 1, `invalid character #${byte} in base64 input`);
    }
    return written;
  }

  /** @internal */
  protected override convertText(dest: Uint8Array, capacity: number, text: string): number {
    const written = this.#bitCount === 0 ? decodeBase64Text(dest, capacity, text) : -1;
    if (written >= 0 && text.endsWith('=')) this.setfinished();
    return written;
  }

  #take(dest: Uint8Array, at: number, value: number): number {
    this.#bits = (this.#bits << 6) | value;
    this.#bitCount += 6;
    if (this.#bitCount < 8) return at;
    this.#bitCount -= 8;
    dest[at] = this.#bits >> this.#bitCount;
    return at + 1;
  }
}
