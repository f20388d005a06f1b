import { decodeUtf8 } from './decode.js';
import { contentTag } from './equality.js';
import { INSPECT, showContent } from './inspect.js';
import { BYTES, type StringObject } from './protocol.js';

/** The base of each dialect's string class: it derives the JavaScript conveniences from the bytes protocol. */
export abstract class ByteString implements StringObject {
  abstract [BYTES](): Uint8Array | null;

  /** The content read as UTF-8, with U+FFFD for bad bytes. A NULL string gives `''`. */
  toString(): string {
    return this.toJSON() ?? '';
  }

  /** As `toString()`, but a NULL string gives `null`. */
  toJSON(): string | null {
    const bytes = this[BYTES]();
    return bytes && decodeUtf8('toString', bytes, 0, bytes.length);
  }

  /** The form that `console.log` shows. It never throws, so a destroyed string can be logged. */
  [INSPECT](): string {
    return showContent(this, () => this[BYTES]());
  }

  /** The content, by which `toEqual` and `isDeepStrictEqual` compare two strings. */
  get [Symbol.toStringTag](): string {
    return contentTag(() => this[BYTES]());
  }
}
