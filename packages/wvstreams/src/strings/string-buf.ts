import { MAX_BYTES } from '@charstar/core';
import { allocate, checkLimit, copyBytes, copyOf, findByte } from '@charstar/core/dialect';

// Unlike core's pool, this one makes no view for a string, and lets the newest string grow where it is.
const POOL_SIZE = 32768;
const LARGEST_POOLED = POOL_SIZE / 4;
const UNKNOWN = -1;

let pool: Uint8Array | undefined;
let poolUsed = POOL_SIZE;

/** The counted memory that copies of a string share. Subclasses of the string classes see it as `buf`. */
export class WvStringBuf {
  /** How many strings point here. */
  links = 0;
  /** The size that `alloc` was asked for; in other memory, how many bytes there are with the terminator. */
  size: number;
  /** @internal Whether the bytes stand for a caller's `char *`, which a `WvString` must copy and not share. */
  borrowed = false;
  /** @internal The bytes are among these, from `base` on. */
  memory: Uint8Array;
  /** @internal */
  base: number;
  // The text's length, until a caller gets a view through which it could move the terminator.
  #length: number;
  // How many bytes from `base` on are this string's to grow into.
  #capacity: number;

  /** @internal */
  constructor(memory: Uint8Array, base: number, size: number, length: number = UNKNOWN, capacity: number = size) {
    this.memory = memory;
    this.base = base;
    this.size = size;
    this.#length = length;
    this.#capacity = capacity;
  }

  /** All the bytes, as a writable *view*. */
  get data(): Uint8Array {
    if (this.#length !== UNKNOWN) {
      // Leaving the pool keeps other strings out of reach of the view's `buffer`.
      if (this.memory === pool || this.memory.length !== this.size)
        this.memory = copyOf(this.memory, this.base, this.base + this.size);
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

  /** @internal Makes the text `length` bytes longer in place, if there is room and nobody else could see the change. */
  extend(length: number): boolean {
    if (this.links > 1 || this.#length === UNKNOWN) return false;
    const size = this.size + length;
    if (size > this.#capacity) {
      const isNewest = this.memory === pool && this.base + this.#capacity === poolUsed;
      if (!isNewest || this.base + size > POOL_SIZE) return false;
      this.#capacity = size;
      poolUsed = this.base + size;
    }
    this.#length += length;
    this.size = size;
    return true;
  }
}

/** Copies a C string that ends at `end`, to memory that has room for its terminator. */
export function copyText(dest: Uint8Array, at: number, bytes: Uint8Array, start: number, end: number): void {
  // A C string mostly fills its array, and copying all of an array needs no view.
  copyBytes(dest, at, bytes, start, end + 1 === bytes.length && bytes[end] === 0 ? end + 1 : end);
}

/** Zeroed memory for a text of `length` bytes, which the caller fills with anything but NUL. */
export function textBuf(fn: string, length: number, spare = 0): WvStringBuf {
  const size = length + 1;
  if (size > LARGEST_POOLED) {
    checkLimit(fn, 'a length', length, MAX_BYTES);
    const memory = allocate(fn, Math.min(size + spare, MAX_BYTES + 1));
    return new WvStringBuf(memory, 0, size, length, memory.length);
  }
  const capacity = size + spare;
  if (!pool || poolUsed + capacity > pool.length) {
    pool = allocate(fn, POOL_SIZE);
    poolUsed = 0;
  }
  poolUsed += capacity;
  return new WvStringBuf(pool, poolUsed - capacity, size, length, capacity);
}

/**
 * `buf`, or a copy of its text from `start` on, with `added` more bytes for the caller to fill. They end at `textEnd`.
 * A run of calls takes linear time.
 */
export function lengthened(fn: string, buf: WvStringBuf, start: number, added: number): WvStringBuf {
  if (buf.extend(added)) return buf;
  const length = buf.lengthFrom(start);
  // A long text is mostly followed by more, for which it would all be copied again.
  const longer = textBuf(fn, length + added, added > LARGEST_POOLED ? length + (added >> 4) : length);
  copyBytes(longer.memory, longer.base, buf.memory, buf.base + start, buf.base + start + length);
  return longer;
}

/** Where in `memory` the terminator of a `lengthened` buffer is. */
export function textEnd(buf: WvStringBuf): number {
  return buf.base + buf.size - 1;
}

/** A copy of `start..end`, up to its first NUL. */
export function copiedBuf(fn: string, bytes: Uint8Array, start: number, end: number): WvStringBuf {
  const terminator = findByte(bytes, 0, start, end);
  const stop = terminator < 0 ? end : terminator;
  const buf = textBuf(fn, stop - start);
  copyText(buf.memory, buf.base, bytes, start, stop);
  return buf;
}

/** `bytes` themselves, which their owner may change at any time. */
export function writableBuf(bytes: Uint8Array): WvStringBuf {
  return new WvStringBuf(bytes, 0, bytes.length);
}

/** What every NULL string points to. */
export const NULL_BUF: WvStringBuf = /* @__PURE__ */ writableBuf(/* @__PURE__ */ new Uint8Array(0));
