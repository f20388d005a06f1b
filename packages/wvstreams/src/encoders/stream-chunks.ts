import type { ByteLike } from '@charstar/core';
import { fail, isByteLike, readBytes } from '@charstar/core/dialect';

const NAME = 'EncoderStream';

/** What may be written to an `EncoderStream`: text, any string object, an `ArrayBuffer`, or any view of one. */
export type EncoderStreamChunk = ByteLike | ArrayBufferLike | ArrayBufferView;

// By tag, so that another realm's buffers count too.
function isArrayBuffer(value: unknown): value is ArrayBufferLike {
  return /^\[object (Shared)?ArrayBuffer\]$/.test(Object.prototype.toString.call(value));
}

function bytesOf(chunk: EncoderStreamChunk): Uint8Array {
  if (isByteLike(chunk) || !(ArrayBuffer.isView(chunk) || isArrayBuffer(chunk))) return readBytes(NAME, chunk);
  try {
    return isArrayBuffer(chunk)
      ? new Uint8Array(chunk)
      : new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  } catch {
    fail('ERR_ARGUMENT', NAME, "the chunk's memory has been detached");
  }
}

/** Turns chunks into bytes. A surrogate pair that is cut between two chunks of text stays one character. */
export class ChunkReader {
  #highSurrogate = '';

  /** The bytes of `chunk`, after any that were held back. */
  read(chunk: EncoderStreamChunk): Uint8Array {
    if (typeof chunk === 'string') {
      const text = this.#highSurrogate + chunk;
      const whole = text.length - Number((text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800);
      this.#highSurrogate = text.slice(whole);
      return readBytes(NAME, text.slice(0, whole));
    }
    const bytes = bytesOf(chunk);
    if (this.#highSurrogate === '' || bytes.length === 0) return bytes;
    const held = this.end();
    const joined = new Uint8Array(held.length + bytes.length);
    joined.set(held);
    joined.set(bytes, held.length);
    return joined;
  }

  /** What was held back: U+FFFD for a surrogate whose partner never came. */
  end(): Uint8Array {
    const held = readBytes(NAME, this.#highSurrogate);
    this.#highSurrogate = '';
    return held;
  }
}
