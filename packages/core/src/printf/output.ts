import { ByteBuffer } from '../bytes/byte-buffer.js';
import { copyBytes } from '../bytes/copy.js';

const FIRST_CAPACITY = 2047;
// Measured on V8: from about this length, `set` with a view made earlier beats a loop.
const SHORTEST_SET = 12;
const LONGEST_PREFIX = 256;

/** The memory that printf writes to, before any of it reaches the caller's. */
export class Output {
  bytes: Uint8Array;
  /** The same memory, for writing several bytes at once. */
  words: DataView;
  length = 0;
  /** The function that an error names. */
  fn = '';
  readonly #buffer = new ByteBuffer('', FIRST_CAPACITY);
  #prefixes: (Uint8Array | undefined)[] = [];

  constructor() {
    this.bytes = this.#buffer.bytes;
    this.words = this.#adopt();
  }

  #adopt(): DataView {
    this.#prefixes = new Array(LONGEST_PREFIX).fill(undefined);
    return new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length);
  }

  /** Makes room for `extra` bytes after the first `length`, which may replace `bytes` and `words`. */
  reserve(length: number, extra: number): void {
    if (length + extra < this.bytes.length) return;
    this.length = length;
    this.bytes = this.asBuffer().reserve(extra);
    this.words = this.#adopt();
  }

  /** The text, in a buffer that shares this memory. */
  asBuffer(): ByteBuffer {
    const buffer = this.#buffer;
    buffer.bytes = this.bytes;
    buffer.length = this.length;
    buffer.caller = this.fn;
    return buffer;
  }

  /** Writes the first `length` bytes and a terminator to `dest`. */
  copyTo(dest: Uint8Array, length: number): void {
    if (length < SHORTEST_SET || length >= LONGEST_PREFIX) {
      copyBytes(dest, 0, this.bytes, 0, length);
    } else {
      this.#prefixes[length] ??= this.bytes.subarray(0, length);
      dest.set(this.#prefixes[length]);
    }
    dest[length] = 0;
  }
}
