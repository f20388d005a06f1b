import { checkLimit, MAX_BYTES } from '../limits.js';
import { allocate, copyBytes } from './copy.js';
import { contentTag } from './equality.js';
import { INSPECT, showContent } from './inspect.js';

// V8 keeps arrays of up to 64 bytes on its heap, where they are far cheaper to make.
const FIRST_CAPACITY = 64;

/**
 * Growable bytes with amortised O(1) appends. There is always room for a terminator after the content.
 * Growing replaces `bytes`, so earlier views keep the old content and may safely be appended.
 */
export class ByteBuffer {
  #bytes: Uint8Array;
  #caller: string;
  readonly #allocate: typeof allocate;
  length = 0;

  /** `getMemory` may be `allocatePooled`, for a buffer whose memory is never handed out as a copy. */
  constructor(caller: string, capacity: number = FIRST_CAPACITY - 1, getMemory: typeof allocate = allocate) {
    this.#allocate = getMemory;
    this.#caller = caller;
    this.#bytes = getMemory(caller, capacity + 1);
  }

  /** The memory. Only the first `length` bytes are content. */
  get bytes(): Uint8Array {
    return this.#bytes;
  }

  set bytes(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  /** The function that an `ERR_LIMIT` names. */
  get caller(): string {
    return this.#caller;
  }

  set caller(caller: string) {
    this.#caller = caller;
  }

  /** Makes room for `extra` more bytes and returns the memory. Throws `ERR_LIMIT` before changing anything. */
  reserve(extra: number): Uint8Array {
    return this.length + extra < this.#bytes.length ? this.#bytes : this.#grow(this.length + extra);
  }

  #grow(needed: number): Uint8Array {
    checkLimit(this.#caller, 'a length', needed, MAX_BYTES);
    const larger = this.#allocate(this.#caller, Math.min(Math.max(needed + 1, 2 * this.#bytes.length), MAX_BYTES + 1));
    copyBytes(larger, 0, this.#bytes, 0, this.length);
    this.#bytes = larger;
    return larger;
  }

  /** Appends one byte. */
  push(byte: number): void {
    this.reserve(1)[this.length++] = byte;
  }

  /** Appends `source[start..end]`, which may be part of this buffer's content. */
  append(source: Uint8Array, start = 0, end: number = source.length): void {
    copyBytes(this.reserve(end - start), this.length, source, start, end);
    this.length += end - start;
  }

  /** Appends one byte for each character of `text`: for digits and other text known to be ASCII or Latin-1. */
  appendAscii(text: string): void {
    const bytes = this.reserve(text.length);
    const at = this.length;
    for (let i = 0; i < text.length; i++) bytes[at + i] = text.charCodeAt(i);
    this.length = at + text.length;
  }

  /** Appends `count` copies of `byte`; none if `count` is negative. */
  repeat(byte: number, count: number): void {
    if (count <= 0) return;
    const bytes = this.reserve(count);
    const end = this.length + count;
    if (count > 32) bytes.fill(byte, this.length, end);
    else for (let i = this.length; i < end; i++) bytes[i] = byte;
    this.length = end;
  }

  /** Writes a NUL after the content, without counting it. */
  terminate(): void {
    this.#bytes[this.length] = 0;
  }

  /** The content as a *view*, which holds until the buffer next grows. */
  view(): Uint8Array {
    return this.#bytes.subarray(0, this.length);
  }

  /** The form that `console.log` shows. */
  [INSPECT](): string {
    return showContent(this, () => this.view());
  }

  /** The content, by which `toEqual` and `isDeepStrictEqual` compare two buffers. */
  get [Symbol.toStringTag](): string {
    return contentTag(() => this.view());
  }
}
