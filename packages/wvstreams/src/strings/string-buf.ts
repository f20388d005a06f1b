import { MAX_BYTES } from '@charstar/core';
import { allocate, checkLimit, copyBytes, copyOf, findByte } from '@charstar/core/dialect';

// A typed array for each short string would cost several times more than the string's own work.
const POOL_SIZE = 8192;
const LARGEST_POOLED = 512;
const UNKNOWN = -1;

let pool: Uint8Array | undefined;
let poolUsed = POOL_SIZE;

/** The counted memory that copies of a string share. Subclasses of the string classes see it as `buf`. */
export class WvStringBuf {
  /** How many strings point here. */
  links = 0;
  /** How many bytes there are, the terminator included. */
  size: number;
  /** @internal Whether the bytes stand for a caller's `char *`, which a `WvString` must copy and not share. */
  borrowed = false;
  /** @internal The bytes are `size` of these, from `base` on. */
  memory: Uint8Array;
  /** @internal */
  base: number;
  // The text's length, until a caller gets a view through which it could move the terminator.
  #length: number;

  /** @internal */
  constructor(memory: Uint8Array, base: number, size: number, length: number = UNKNOWN) {
    this.memory = memory;
    this.base = base;
    this.size = size;
    this.#length = length;
  }

  /** All the bytes, as a writable *view*. */
  get data(): Uint8Array {
    if (this.#length !== UNKNOWN) {
      // Leaving the pool keeps other strings out of reach of the view's `buffer`.
      if (this.memory.length !== this.size) this.memory = copyOf(this.memory, this.base, this.base + this.size);
      this.base = 0;
      this.#length = UNKNOWN;
    }
    return this.memory;
  }

  /** @internal The length of the C string that starts `offset` bytes in. */
  lengthFrom(offset: number): number {
    if (this.#length !== UNKNOWN) return this.#length - offset;
    if (this.memory[offset] === undefined) return 0;
    const end = this.memory.length;
    const terminator = findByte(this.memory, 0, offset, end);
    return (terminator < 0 ? end : terminator) - offset;
  }

  /** @internal Appends `length` bytes in place, if there is room and nobody else could see the change. */
  extend(bytes: Uint8Array, length: number): boolean {
    const isPooled = this.memory.length === POOL_SIZE;
    if (this.links > 1 || this.#length === UNKNOWN || isPooled || this.size + length > this.memory.length) return false;
    copyBytes(this.memory, this.#length, bytes, 0, length);
    this.#length += length;
    this.size += length;
    return true;
  }
}

/** Zeroed memory for a text of `length` bytes, which the caller fills with anything but NUL. */
export function textBuf(fn: string, length: number, spare = 0): WvStringBuf {
  const size = length + 1;
  if (size > LARGEST_POOLED) {
    checkLimit(fn, 'a length', length, MAX_BYTES);
    return new WvStringBuf(allocate(fn, Math.min(size + spare, MAX_BYTES + 1)), 0, size, length);
  }
  if (!pool || poolUsed + size > pool.length) {
    pool = new Uint8Array(POOL_SIZE);
    poolUsed = 0;
  }
  poolUsed += size;
  return new WvStringBuf(pool, poolUsed - size, size, length);
}

/** A copy of `start..end`, up to its first NUL. */
export function copiedBuf(fn: string, bytes: Uint8Array, start: number, end: number): WvStringBuf {
  const terminator = findByte(bytes, 0, start, end);
  const stop = terminator < 0 ? end : terminator;
  const buf = textBuf(fn, stop - start);
  copyBytes(buf.memory, buf.base, bytes, start, stop);
  return buf;
}

/** `bytes` themselves, which their owner may change at any time. */
export function writableBuf(bytes: Uint8Array): WvStringBuf {
  return new WvStringBuf(bytes, 0, bytes.length);
}

/** What every NULL string points to. */
export const NULL_BUF: WvStringBuf = /* @__PURE__ */ writableBuf(/* @__PURE__ */ new Uint8Array(0));
