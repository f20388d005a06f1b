import { ByteBuffer } from '../bytes/byte-buffer.js';

const FIRST_CAPACITY = 2047;
// Measured on V8: from about this length, `set` with a view made earlier beats a loop.
const SHORTEST_SET = 9;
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
    if (length + extra >= this.bytes.length) this.#grow(length, extra);
  }

  #grow(length: number, extra: number): void {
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
    const { bytes } = this;
    if (length < SHORTEST_SET) for (let i = 0; i < length; i++) dest[i] = bytes[i];
    else dest.set((length < LONGEST_PREFIX ? this.#prefixes[length] : undefined) ?? this.#prefix(length));
    dest[length] = 0;
  }

  #prefix(length: number): Uint8Array {
    const view = this.bytes.subarray(0, length);
    if (length < LONGEST_PREFIX) this.#prefixes[length] = view;
    return view;
  }
}
