import type { ByteLike, Char, Int64 } from '@charstar/core';
import {
  borrowBytes,
  cLength,
  fail,
  failType,
  findByte,
  INSPECT,
  readChar,
  readInteger,
  readSize,
  showContent,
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

  // In the one-byte overloads, `Byte` and `none` let a subclass override a method with only its other signature.

  /** Consumes one byte and returns it, as `getch` does. */
  get<Byte extends number = number>(...none: never[]): Byte;
  /** Consumes `count` bytes and returns them, or returns `null` if there are fewer. */
  get(count: Int64): Uint8Array | null;
  get(...args: Int64[]): Uint8Array | number | null {
    if (args.length === 0) return this.#takeByte('get');
    const count = args[0] as Int64;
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

  /** The byte at `offset`, by default 0, as `peekch` gives it. */
  peek<Byte extends number = number>(offset?: Int64, ...none: never[]): Byte;
  /** The `count` bytes at `offset`, without consuming them. A negative offset reaches what `unget` could. */
  peek(offset: Int64, count: Int64): Uint8Array;
  peek(offset: Int64 = 0, count?: Int64): Uint8Array | number {
    return count === undefined ? this.#byteAt('peek', offset) : this.#store.peek(offset, count);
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

  /** Quirk: always true, even for a read-only buffer. `getstore().iswritable()` tells. */
  iswritable(): boolean {
    return true;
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

  /** Appends one byte, as `putch` does. */
  put<Byte extends Char>(value: Byte, ...none: never[]): void;
  /** Appends the first `count` bytes of `data`. NULs are data. */
  put(data: ByteLike, count: Int64): void;
  put(data: ByteLike | Char, count?: Int64): void {
    if (count === undefined) this.#putByte('put', data as Char);
    else this.#store.put(data as ByteLike, count);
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
    this.#putByte('putch', ch);
  }

  /** Consumes one byte and returns it. */
  getch(): number {
    return this.#takeByte('getch');
  }

  /** The byte at `offset`, without consuming it. */
  peekch(offset: Int64 = 0): number {
    return this.#byteAt('peekch', offset);
  }

  /**
   * How many bytes to read to reach the first `ch` and include it, or 0 if there is none.
   * Quirk: a number outside 0 to 255 matches nothing, so a negative `char` is never found.
   */
  strchr(ch: Char): number {
    const byte = typeof ch === 'number' ? readInteger('strchr', ch) : readChar('strchr', ch);
    if (byte < 0 || byte > 0xff) return 0;
    return this.#find((bytes, start, end) => findByte(bytes, byte, start, end)) + 1;
  }

  /**
   * How many leading bytes are among those of the C string `bytelist`, or among its first `numbytes`, NULs included.
   * Quirk: 0 if every byte of the buffer is.
   *
   * @example
   * new WvConstStringBuffer('  indented').match(' \t'); // 2
   * new WvConstStringBuffer('  ').match(' \t'); // 0
   */
  match(bytelist: ByteLike, numbytes?: Int64): number {
    return Math.max(this.#findListed('match', bytelist, numbytes, false), 0);
  }

  /**
   * How many leading bytes are not in `bytelist`, which is read as by `match`.
   *
   * @example
   * new WvConstStringBuffer('key=value').notmatch('=:'); // 3
   */
  notmatch(bytelist: ByteLike, numbytes?: Int64): number {
    const offset = this.#findListed('notmatch', bytelist, numbytes, true);
    return offset < 0 ? this.used() : offset;
  }

  /** @internal Deep equality compares the unread bytes, however they are held. */
  get [Symbol.toStringTag](): string {
    return this.#store[Symbol.toStringTag];
  }

  /** @internal */
  [INSPECT](): string {
    return showContent(this, () => this.#store.copyUnread());
  }

  #putByte(fn: string, ch: Char): void {
    oneByte[0] = typeof ch === 'number' ? (wrapInteger(fn, ch, 8, false) as number) : readChar(fn, ch);
    this.#store.append(fn, oneByte, 0, 1);
  }

  #takeByte(fn: string): number {
    const byte = this.#byteAt(fn, 0);
    this.#store.skip(1);
    return byte;
  }

  #byteAt(fn: string, offset: Int64): number {
    return this.#store.byteAt(readOffset(fn, this.#store, offset, 1));
  }

  /** The offset of the first byte that `search` finds in a piece, or -1. */
  #find(search: (bytes: Uint8Array, start: number, end: number) => number): number {
    let offset = -1;
    this.#store.visit(0, this.used(), (bytes, start, end, done) => {
      const found = search(bytes, start, end);
      if (found >= 0) offset = done + found - start;
      return found >= 0;
    });
    return offset;
  }

  #findListed(fn: string, bytelist: ByteLike, numbytes: Int64 | undefined, isListed: boolean): number {
    const list = borrowBytes(fn, bytelist, 0);
    const listed = new Set(
      list.subarray(0, numbytes === undefined ? cLength(list) : readCount(fn, numbytes, list.length)),
    );
    return this.#find((bytes, start, end) => {
      for (let i = start; i < end; i++) if (listed.has(bytes[i] as number) === isListed) return i;
      return -1;
    });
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
