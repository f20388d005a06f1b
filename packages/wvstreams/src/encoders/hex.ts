import { encodeHex, readBoolean } from '@charstar/core/dialect';
import type { WvBuf } from '../buffers/buf.js';
import { HexReader } from '../strings/hex-reader.js';
import { PiecewiseEncoder } from './piecewise.js';

/**
 * Writes two hex digits for each byte.
 *
 * @example
 * new WvHexEncoder(true).strflushstr('No').toString(); // '4E6F'
 */
export class WvHexEncoder extends PiecewiseEncoder {
  readonly #uppercase: boolean;

  constructor(uppercase = false) {
    super();
    this.#uppercase = readBoolean('WvHexEncoder', uppercase);
  }

  protected _encode(inbuf: WvBuf, outbuf: WvBuf, _flush: boolean): boolean {
    return this.convertAll(inbuf, outbuf, 2);
  }

  protected override _reset(): boolean {
    return true;
  }

  /** @internal */
  protected convert(dest: Uint8Array, bytes: Uint8Array): number {
    encodeHex(dest, 0, bytes, 0, bytes.length, this.#uppercase);
    return 2 * bytes.length;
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
export class WvHexDecoder extends PiecewiseEncoder {
  #reader = new HexReader();

  protected _encode(inbuf: WvBuf, outbuf: WvBuf, flush: boolean): boolean {
    return this.convertAll(inbuf, outbuf, 1 / 2) && !(flush && this.#reader.pending >= 0);
  }

  protected override _reset(): boolean {
    this.#reader = new HexReader();
    return true;
  }

  /** @internal */
  override faultAtEnd(): string | null {
    return this.#reader.pending >= 0 ? 'hex input ends in the middle of a byte' : null;
  }

  /** @internal */
  protected convert(dest: Uint8Array, bytes: Uint8Array, inbuf: WvBuf): number {
    const written = this.#reader.read(dest, bytes, bytes.length);
    const { invalidAt } = this.#reader;
    if (invalidAt >= 0) {
      const signed = ((bytes[invalidAt] as number) << 24) >> 24;
      this.reject(inbuf, bytes, invalidAt, `invalid character '${signed}' in hex input`);
    }
    return written;
  }
}
