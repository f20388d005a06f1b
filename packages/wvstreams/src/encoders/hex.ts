import { encodeHex, readBoolean } from '@charstar/core/dialect';
import { HexReader } from '../strings/hex-reader.js';
import { DirectEncoder } from './direct.js';

/**
 * Writes two hex digits for each byte.
 *
 * @example
 * new WvHexEncoder(true).strflushstr('No').toString(); // '4E6F'
 */
export class WvHexEncoder extends DirectEncoder {
  readonly #uppercase: boolean;

  constructor(uppercase = false) {
    super(2, new.target === WvHexEncoder);
    this.#uppercase = readBoolean('WvHexEncoder', uppercase);
  }

  protected override _reset(): boolean {
    return true;
  }

  /** @internal */
  protected fork(): WvHexEncoder {
    return new WvHexEncoder();
  }

  /** @internal */
  protected convert(dest: Uint8Array, bytes: Uint8Array, length: number): number {
    encodeHex(dest, 0, bytes, 0, length, this.#uppercase);
    return 2 * length;
  }
}

/**
 * Reads hex digits of either case, skipping whitespace. Any other byte is a permanent error. Flushing on an odd digit
 * returns false, and the digit waits for its partner. Quirk: the message gives the byte as a signed number.
 *
 * @example
 * const decoder = new WvHexDecoder();
 * decoder.strflushstr('4e 6F!').toString(); // 'No'
 * decoder.geterror().toString(); // "invalid character '33' in hex input"
 */
export class WvHexDecoder extends DirectEncoder {
  #reader = new HexReader();

  constructor() {
    super(1 / 2, new.target === WvHexDecoder);
  }

  protected override _reset(): boolean {
    this.#reader = new HexReader();
    return true;
  }

  /** @internal */
  override faultAtEnd(): string | null {
    return this.isMidGroup() ? 'hex input ends in the middle of a byte' : null;
  }

  /** @internal */
  protected fork(): WvHexDecoder {
    const fork = new WvHexDecoder();
    fork.#reader.pending = this.#reader.pending;
    return fork;
  }

  /** @internal */
  protected override isMidGroup(): boolean {
    return this.#reader.pending >= 0;
  }

  /** @internal */
  protected convert(dest: Uint8Array, bytes: Uint8Array, length: number): number {
    const written = this.#reader.read(dest, bytes, length);
    const { invalidAt } = this.#reader;
    if (invalidAt >= 0) {
      const signed = ((bytes[invalidAt] as number) << 24) >> 24;
      this.reject(length - invalidAt - 1, `invalid character '${signed}' in hex input`);
    }
    return written;
  }
}
