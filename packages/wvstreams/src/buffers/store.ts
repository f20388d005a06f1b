import { type ByteLike, type Int64, MAX_BYTES } from '@charstar/core';
import {
  allocate,
  borrowBytes,
  checkBounds,
  contentTag,
  copyOf,
  fail,
  failType,
  INSPECT,
  moveBytes,
  readDestination,
  readInteger,
  readSize,
  showContent,
} from '@charstar/core/dialect';

/** Reads a count, and throws `ERR_BOUNDS` if it is more than the `available` bytes. */
export function readCount(fn: string, count: Int64, available: number): number {
  const size = readSize(fn, count);
  checkBounds(fn, size, available);
  return size;
}

/** Reads an offset, and throws `ERR_BOUNDS` unless `store` has `count` bytes there. */
export function readOffset(fn: string, store: WvBufStore, offset: Int64, count: number): number {
  const from = readInteger(fn, offset);
  if (from < -store.ungettable() || from + count > store.used()) {
    fail('ERR_BOUNDS', fn, `${count} bytes at ${from} are outside ${-store.ungettable()} to ${store.used()}`);
  }
  return from;
}

/** Checks the arguments of a merge, and returns the count. */
export function readMergeCount(fn: string, target: WvBufStore, source: WvBufStore, count: Int64): number {
  if (!(source instanceof WvBufStore)) failType(fn, 'a WvBufStore', source);
  if (source === target) fail('ERR_ARGUMENT', fn, 'a buffer cannot be merged into itself');
  const size = readCount(fn, count, source.used());
  target.checkRoom(fn, size);
  return size;
}

/**
 * A queue of bytes: written at the tail, read at the head. Offsets count from the head, and negative ones reach back
 * into what was just read. A subclass supplies the abstract methods and inherits the rest.
 *
 * Methods that return bytes return *views* of exactly `count` bytes. A view can be read until the store is next
 * written to, cleared or merged from, and written until the next call on the store. A count or offset past the
 * available bytes throws `ERR_BOUNDS`.
 */
export abstract class WvBufStore {
  /** The size of one element. Memory is allocated in multiples of it. */
  protected readonly granularity: number;

  constructor(granularity: Int64) {
    if (new.target === WvBufStore) fail('ERR_ARGUMENT', 'WvBufStore', 'the class is abstract');
    this.granularity = readSize(new.target.name, granularity);
    if (this.granularity === 0) failType(new.target.name, 'a granularity of 1 or more', 0);
  }

  /** How many bytes there are to read. */
  abstract used(): number;
  /** Consumes `count` bytes and returns them. */
  abstract get(count: Int64): Uint8Array;
  /** Puts the last `count` bytes that were consumed back at the head. */
  abstract unget(count: Int64): void;
  /** How many bytes `unget` can restore: at least those of the last `get`, `skip` or `move`. */
  abstract ungettable(): number;
  /** Discards everything. */
  abstract zap(): void;
  /** How many bytes can be appended. */
  abstract free(): number;
  /** Appends `count` bytes and returns them to be filled. Until then they may hold this store's earlier content. */
  abstract alloc(count: Int64): Uint8Array;
  /** Drops `count` bytes from the tail. */
  abstract unalloc(count: Int64): void;
  /** How many bytes `unalloc` can drop. */
  abstract unallocable(): number;
  /** The `count` bytes at `offset`, to be changed in place. */
  abstract mutablepeek(offset: Int64, count: Int64): Uint8Array;

  /** Whether the store supports reading. */
  isreadable(): boolean {
    return true;
  }

  /** Whether the store supports writing. */
  iswritable(): boolean {
    return true;
  }

  /** The most that `get` can return without copying. */
  optgettable(): number {
    return this.optpeekable(0);
  }

  /** The most that `alloc` can return without wasting memory. */
  optallocable(): number {
    return this.free();
  }

  /** How many bytes there are from `offset` on; 0 if it is out of range. */
  peekable(offset: Int64): number {
    const from = readInteger('peekable', offset);
    return from < -this.ungettable() ? 0 : Math.max(this.used() - from, 0);
  }

  /** The most that `peek` can return from `offset` without copying. */
  optpeekable(offset: Int64): number {
    return this.peekable(offset);
  }

  /** The `count` bytes at `offset`, without consuming them. */
  peek(offset: Int64, count: Int64): Uint8Array {
    return this.mutablepeek(offset, count);
  }

  /** Consumes `count` bytes. */
  skip(count: Int64): void {
    this.get(count);
  }

  /** Copies `count` bytes to `buf` and consumes them. */
  move(buf: Uint8Array, count: Int64): void {
    this.#copy('move', buf, 0, count);
    this.skip(count);
  }

  /** Copies the `count` bytes at `offset` to `buf`, without consuming them. */
  copy(buf: Uint8Array, offset: Int64, count: Int64): void {
    this.#copy('copy', buf, offset, count);
  }

  #copy(fn: string, buf: Uint8Array, offset: Int64, count: Int64): void {
    const size = readCount(fn, count, readDestination(fn, buf).length);
    this.visit(readOffset(fn, this, offset, size), size, (bytes, start, end, done) => {
      moveBytes(buf, done, bytes, start, end);
    });
  }

  /** Appends the first `count` bytes of `data`. NULs are data. */
  put(data: ByteLike, count: Int64): void {
    const size = readSize('put', count);
    const bytes = borrowBytes('put', data, 0, size);
    checkBounds('put', size, bytes.length);
    this.append('put', bytes, 0, size);
  }

  /** The same as `put`. */
  fastput(data: ByteLike, count: Int64): void {
    this.put(data, count);
  }

  /** Overwrites `count` bytes from `offset` with `data`, and appends whatever passes the tail. */
  poke(data: ByteLike, offset: Int64, count: Int64): void {
    const size = readSize('poke', count);
    const given = borrowBytes('poke', data, 0, size);
    checkBounds('poke', size, given.length);
    const from = readOffset('poke', this, offset, 0);
    const inside = Math.min(size, this.used() - from);
    // `data` may be a view of this store, which a write in several steps would change before reading it all.
    const source = size > this.optpeekable(from) ? copyOf(given, 0, size) : given;
    this.append('poke', source, inside, size);
    this.visit(from, inside, (bytes, start, end, done) => {
      moveBytes(bytes, start, source, done, done + end - start);
    });
  }

  /**
   * Consumes `count` bytes of `instore` and appends them. Between linked stores whole chunks change hands uncopied.
   *
   * @throws `ERR_ARGUMENT` if `instore` is this store.
   */
  merge(instore: WvBufStore, count: Int64): void {
    this.basicmerge(instore, count);
  }

  /** As `merge`, always by copying. */
  basicmerge(instore: WvBufStore, count: Int64): void {
    const size = readMergeCount('basicmerge', this, instore, count);
    instore.visit(0, size, (bytes, start, end) => this.append('basicmerge', bytes, start, end));
    instore.skip(size);
  }

  /** @internal Deep equality compares the unread bytes, however they are held. */
  get [Symbol.toStringTag](): string {
    return contentTag(() => this.copyUnread());
  }

  /** @internal */
  [INSPECT](): string {
    return showContent(this, () => this.copyUnread());
  }

  /** Whether the bytes are kept in a list of other stores. */
  protected usessubbuffers(): boolean {
    return false;
  }

  /** How many stores that list has. */
  protected numsubbuffers(): number {
    return 0;
  }

  /** The first store of that list, or `null`. */
  protected firstsubbuffer(): WvBufStore | null {
    return null;
  }

  /** @internal Throws if the store is over a user's memory that has since been detached. */
  checkAttached(_fn: string): void {}

  /** @internal How many more bytes really fit, where `free()` only stands for "unlimited". */
  roomLeft(): number {
    return Math.min(this.free(), MAX_BYTES - this.used());
  }

  /** @internal Throws unless `count` more bytes fit. */
  checkRoom(fn: string, count: number): void {
    checkBounds(fn, count, this.free());
  }

  /** @internal Appends `start..end`. */
  append(fn: string, bytes: Uint8Array, start: number, end: number): void {
    this.checkRoom(fn, end - start);
    moveBytes(this.alloc(end - start), 0, bytes, start, end);
  }

  /** @internal */
  copyUnread(): Uint8Array {
    const bytes = allocate('WvBufStore', this.used());
    this.copy(bytes, 0, bytes.length);
    return bytes;
  }

  /** @internal The byte at `offset`, which exists. */
  byteAt(offset: number): number {
    return this.peek(offset, 1)[0] as number;
  }

  /** @internal Shows `visitor` the `count` bytes at `offset` as they lie, piece by piece, until it returns true. */
  visit(offset: number, count: number, visitor: PieceVisitor): void {
    visitor(this.mutablepeek(offset, count), 0, count, 0);
  }
}

/** Takes the piece `start..end` of `bytes`, which comes after `done` bytes of earlier pieces. */
export type PieceVisitor = (bytes: Uint8Array, start: number, end: number, done: number) => unknown;
