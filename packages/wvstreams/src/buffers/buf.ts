import type { ByteLike, Char, Int64 } from '@charstar/core';
import {
  cLength,
  fail,
  failType,
  findByte,
  readChar,
  readInteger,
  readSize,
  wrapInteger,
} from '@charstar/core/dialect';
import { formattedBuf } from '../strings/format.js';
import { borrowParameter, type WvStringParm } from '../strings/parameter.js';
import { copyString, type WvString } from '../strings/string.js';
import { WvDynBufStore } from './dyn-store.js';
import { readCount, readOffset, WvBufStore } from './store.js';

const oneByte = /* @__PURE__ */ new Uint8Array(1);

/** Throws `ERR_ARGUMENT` unless `value` is a {@link WvBuf}. */
export function checkBuf(fn: string, value: WvBuf): void {
  if (!(value instanceof WvBuf)) failType(fn, 'a WvBuf', value);
  value.getstore().checkAttached(fn);
}

/** Throws `ERR_ARGUMENT` unless these are two different buffers. */
export function checkBufPair(fn: string, inbuf: WvBuf, outbuf: WvBuf): void {
  checkBuf(fn, inbuf);
  checkBuf(fn, outbuf);
  if (inbuf.getstore() === outbuf.getstore()) fail('ERR_ARGUMENT', fn, 'the input is also the output');
}

/**
 * A queue of bytes over any {@link WvBufStore}, with methods for strings and single bytes. Encoders read and write
 * these. Most programs want `WvDynBuf`.
 *
 * Methods that return bytes return *views*. A view can be read until the buffer is next written to, cleared or merged
 * from, and written until the next call on the buffer. A count or offset past the available bytes throws
 * `ERR_BOUNDS`, except in `get`.
 */
export class WvBuf {
  readonly #store: WvBufStore;

  constructor(store: WvBufStore) {
    if (!(store instanceof WvBufStore)) failType('WvBuf', 'a WvBufStore', store);
    this.#store = store;
  }

  /** The store that holds the bytes. */
  getstore(): WvBufStore {
    return this.#store;
  }

  /** Whether the buffer supports reading. */
  isreadable(): boolean {
    return this.#store.isreadable();
  }

  /** How many bytes there are to read. */
  used(): number {
    return this.#store.used();
  }

  /** Consumes `count` bytes and returns them, or returns `null` if there are fewer. */
  get(count: Int64): Uint8Array | null {
    return readSize('get', count) > this.#store.used() ? null : this.#store.get(count);
  }

  /** Consumes `count` bytes. */
  skip(count: Int64): void {
    this.#store.skip(count);
  }

  /** The most that `get` can return without copying. */
  optgettable(): number {
    return this.#store.optgettable();
  }

  /** Puts the last `count` bytes that were consumed back at the head. */
  unget(count: Int64): void {
    this.#store.unget(count);
  }

  /** How many bytes `unget` can restore: at least those of the last read. */
  ungettable(): number {
    return this.#store.ungettable();
  }

  /** The `count` bytes at `offset`, without consuming them. A negative offset reaches what `unget` could. */
  peek(offset: Int64, count: Int64): Uint8Array {
    return this.#store.peek(offset, count);
  }

  /** How many bytes there are from `offset` on; 0 if it is out of range. */
  peekable(offset: Int64): number {
    return this.#store.peekable(offset);
  }

  /** The most that `peek` can return from `offset` without copying. */
  optpeekable(offset: Int64): number {
    return this.#store.optpeekable(offset);
  }

  /** Discards everything. */
  zap(): void {
    this.#store.zap();
  }

  /** Copies `count` bytes to `buf` and consumes them. */
  move(buf: Uint8Array, count: Int64): void {
    this.#store.move(buf, count);
  }

  /** Copies the `count` bytes at `offset` to `buf`, without consuming them. */
  copy(buf: Uint8Array, offset: Int64, count: Int64): void {
    this.#store.copy(buf, offset, count);
  }

  /** Whether the buffer supports writing. */
  iswritable(): boolean {
    return this.#store.iswritable();
  }

  /** How many bytes can be appended. */
  free(): number {
    return this.#store.free();
  }

  /** Appends `count` bytes and returns them to be filled. Until then they may hold this buffer's earlier content. */
  alloc(count: Int64): Uint8Array {
    return this.#store.alloc(count);
  }

  /** The most that `alloc` can return without wasting memory. */
  optallocable(): number {
    return this.#store.optallocable();
  }

  /** Drops `count` bytes from the tail. */
  unalloc(count: Int64): void {
    this.#store.unalloc(count);
  }

  /** How many bytes `unalloc` can drop. */
  unallocable(): number {
    return this.#store.unallocable();
  }

  /** The `count` bytes at `offset`, to be changed in place. */
  mutablepeek(offset: Int64, count: Int64): Uint8Array {
    return this.#store.mutablepeek(offset, count);
  }

  /** Appends the first `count` bytes of `data`. NULs are data. */
  put(data: ByteLike, count: Int64): void {
    this.#store.put(data, count);
  }

  /** Overwrites `count` bytes from `offset` with `data`, and appends whatever passes the tail. */
  poke(data: ByteLike, offset: Int64, count: Int64): void {
    this.#store.poke(data, offset, count);
  }

  /**
   * Consumes `count` bytes of `inbuf`, by default all, and appends them. Whole chunks change hands uncopied.
   *
   * @throws `ERR_ARGUMENT` if `inbuf` is this buffer.
   */
  merge(inbuf: WvBuf, count?: Int64): void {
    checkBuf('merge', inbuf);
    this.#store.merge(inbuf.#store, count === undefined ? inbuf.used() : count);
  }

  /** Appends a string without its terminator; with two or more arguments, a format as for `WvString.do_format`. */
  putstr(str: WvStringParm, ...args: WvStringParm[]): void {
    if (args.length > 0) {
      const { memory, base, size } = formattedBuf('putstr', str, args);
      this.#store.append('putstr', memory, base, base + size - 1);
      return;
    }
    const bytes = borrowParameter('putstr', str, 0);
    if (bytes) this.#store.append('putstr', bytes, 0, cLength(bytes));
  }

  /** Consumes `count` bytes, by default all, and returns a *copy* of them up to their first NUL. */
  getstr(count: Int64 = this.used()): WvString {
    const bytes = this.#store.get(readCount('getstr', count, this.used()));
    return copyString('getstr', bytes, 0, bytes.length);
  }

  /** Appends one byte. A number wraps to 8 bits. */
  putch(ch: Char): void {
    oneByte[0] = typeof ch === 'number' ? (wrapInteger('putch', ch, 8, false) as number) : readChar('putch', ch);
    this.#store.append('putch', oneByte, 0, 1);
  }

  /** Consumes one byte and returns it. */
  getch(): number {
    const byte = this.#store.byteAt(readOffset('getch', this.#store, 0, 1));
    this.#store.skip(1);
    return byte;
  }

  /** The byte at `offset`, without consuming it. */
  peekch(offset: Int64 = 0): number {
    return this.#store.byteAt(readOffset('peekch', this.#store, offset, 1));
  }

  /**
   * How many bytes to read to reach the first `ch` and include it, or 0 if there is none.
   * Quirk: a number outside 0 to 255 matches nothing, so a negative `char` is never found.
   */
  strchr(ch: Char): number {
    const byte = typeof ch === 'number' ? readInteger('strchr', ch) : readChar('strchr', ch);
    if (byte < 0 || byte > 0xff) return 0;
    let count = 0;
    this.#store.visit(0, this.used(), (bytes, start, end, done) => {
      const found = findByte(bytes, byte, start, end);
      if (found >= 0) count = done + found - start + 1;
      return found >= 0;
    });
    return count;
  }
}

/**
 * A queue of bytes that grows as needed, up to `MAX_BYTES`. The arguments are those of `WvDynBufStore`.
 *
 * @example
 * const queue = new WvDynBuf();
 * queue.putstr('GET %s\nHost', '/index');
 * queue.getstr(queue.strchr('\n')).toString(); // 'GET /index\n'
 * queue.used(); // 4
 */
export class WvDynBuf extends WvBuf {
  constructor(minalloc: Int64 = 1024, maxalloc: Int64 = 1048576) {
    super(new WvDynBufStore(1, minalloc, maxalloc));
  }
}
