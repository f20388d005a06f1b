import { ByteBuffer } from '../bytes/byte-buffer.js';
import { copyBytes, moveTerminated } from '../bytes/copy.js';

const FIRST_CAPACITY = 2047;

/** The growing memory that `render` writes to, before any of it reaches the caller's. */
export class Output {
  bytes: Uint8Array;
  /** The same memory, for writing several bytes at once. */
  words: DataView;
  length = 0;
  /** The function that an error names. */
  fn = '';
  // A long string argument that has its place in `bytes` but is not there yet, so that it may be copied only once.
  #deferred: Uint8Array | null = null;
  #deferredStart = 0;
  #deferredLength = 0;
  readonly #buffer = new ByteBuffer('', FIRST_CAPACITY);

  constructor() {
    this.bytes = this.#buffer.bytes;
    this.words = this.#viewWords();
  }

  #viewWords(): DataView {
    return new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length);
  }

  /** Starts a text for the function `fn`. */
  begin(fn: string): void {
    this.fn = fn;
    this.#deferred = null;
  }

  /** Makes room for `extra` bytes after the first `length`, which may replace `bytes` and `words`. */
  reserve(length: number, extra: number): void {
    if (length + extra >= this.bytes.length) this.#grow(length, extra);
  }

  #grow(length: number, extra: number): void {
    this.length = length;
    this.bytes = this.asBuffer().reserve(extra);
    this.words = this.#viewWords();
  }

  /** Stands for writing the first `length` bytes of `text` at `start`. Call {@link settle} before they can change, and before deferring again. */
  defer(start: number, text: Uint8Array, length: number): void {
    this.#deferred = text;
    this.#deferredStart = start;
    this.#deferredLength = length;
  }

  /** Writes what was deferred. */
  settle(): void {
    if (this.#deferred === null) return;
    copyBytes(this.bytes, this.#deferredStart, this.#deferred, 0, this.#deferredLength);
    this.#deferred = null;
  }

  /** The text, in a buffer that shares this memory. */
  asBuffer(): ByteBuffer {
    this.settle();
    const buffer = this.#buffer;
    buffer.bytes = this.bytes;
    buffer.length = this.length;
    buffer.caller = this.fn;
    return buffer;
  }

  /** Writes the first `length` bytes and a terminator to `dest`. */
  copyTo(dest: Uint8Array, length: number): void {
    if (length < this.length) this.settle();
    if (this.#deferred !== null) this.#copyAround(dest, this.#deferred);
    else copyBytes(dest, 0, this.bytes, 0, length);
    dest[length] = 0;
  }

  #copyAround(dest: Uint8Array, deferred: Uint8Array): void {
    const start = this.#deferredStart;
    const end = start + this.#deferredLength;
    // It goes first, since it may lie in `dest`.
    moveTerminated(dest, start, deferred, 0, end - start);
    copyBytes(dest, 0, this.bytes, 0, start);
    copyBytes(dest, end, this.bytes, end, this.length);
    this.#deferred = null;
  }
}
