import { type Int64, MAX_BYTES } from '@charstar/core';
import {
  allocate,
  checkLimit,
  fail,
  failType,
  isBytes,
  readBoolean,
  readDestination,
  readSize,
} from '@charstar/core/dialect';
import { type PieceVisitor, readCount, readOffset, WvBufStore } from './store.js';
import type { WvBufStoreList } from './store-list.js';

const NAME = 'WvInPlaceBufStore';

/**
 * A store in one block of memory that never grows. The chunks of a linked store are of this class.
 *
 * @example
 * const store = new WvInPlaceBufStore(1, 8);
 * store.put('abc', 3);
 * store.free(); // 5
 */
export class WvInPlaceBufStore extends WvBufStore {
  // The state is private, behind accessors, so that freezing the object cannot break a call midway.
  #memory: Uint8Array | null = null;
  #bytes!: Uint8Array;
  #ownsMemory = false;
  #oldest = 0;
  #head = 0;
  #tail = 0;
  #owner: WvBufStoreList | null = null;
  #previous: WvInPlaceBufStore | null = null;
  #next: WvInPlaceBufStore | null = null;
  #autofree = false;

  /**
   * Takes the size of new memory, or else the arguments of `reset`, where `size` is by default all of `memory`.
   *
   * @throws `ERR_BOUNDS` if `avail` is more than `size`, or `size` more than `memory` has.
   */
  constructor(granularity: Int64, memory: Int64 | Uint8Array | null, avail: Int64 = 0, size?: Int64, autofree = false) {
    super(granularity);
    if (memory === null || isBytes(memory)) {
      this.wrap(NAME, memory, avail, size === undefined ? (memory?.length ?? 0) : size, autofree);
      return;
    }
    if (size !== undefined) failType(NAME, 'a Uint8Array before a size', memory);
    const length = readSize(NAME, memory);
    checkLimit(NAME, 'a size', length, MAX_BYTES);
    this.wrap(NAME, allocate(NAME, length), avail, length, true);
  }

  /** The memory, from its start and whatever has been read; `null` if there is none. */
  ptr(): Uint8Array | null {
    return this.#memory;
  }

  /** How many bytes of the memory the store may use. */
  size(): number {
    return this.#bytes.length;
  }

  /** Whether C++ would free the memory. It is true for memory that the store made, and has no effect here. */
  get_autofree(): boolean {
    return this.#ownsMemory;
  }

  /** Sets what `get_autofree` returns. */
  set_autofree(autofree: boolean): void {
    this.#ownsMemory = readBoolean('set_autofree', autofree);
  }

  /**
   * Starts again over the first `size` bytes of `data`, not copied, of which the first `avail` are content.
   *
   * @throws `ERR_BOUNDS` if `avail` is more than `size`, or `size` more than `data` has.
   * @throws `ERR_STATE` while this is a chunk of a linked store.
   */
  reset(data: Uint8Array | null, avail: Int64, size: Int64, autofree = false): void {
    this.wrap('reset', data, avail, size, autofree);
  }

  /**
   * Makes the first `avail` bytes of the memory the content, to be read from the start.
   *
   * @throws `ERR_BOUNDS` past `size()`; `ERR_STATE` while this is a chunk of a linked store.
   */
  setavail(avail: Int64): void {
    this.#rewind('setavail', readCount('setavail', avail, this.attached().length));
  }

  /** @internal As `reset`, for the public function `fn`. */
  wrap(fn: string, data: Uint8Array | null, avail: Int64, size: Int64, autofree: boolean): void {
    const memory = data === null ? new Uint8Array(0) : readDestination(fn, data);
    const length = readCount(fn, size, memory.length);
    checkLimit(fn, 'a size', length, MAX_BYTES);
    readBoolean(fn, autofree);
    this.#rewind(fn, readCount(fn, avail, length));
    this.#memory = data;
    this.#bytes = length === memory.length ? memory : memory.subarray(0, length);
    this.#ownsMemory = autofree;
  }

  #rewind(fn: string, avail: number): void {
    if (this.#owner) fail('ERR_STATE', fn, 'the store is a chunk of a linked store');
    this.#oldest = 0;
    this.#head = 0;
    this.#tail = avail;
  }

  used(): number {
    return this.tail - this.head;
  }

  get(count: Int64): Uint8Array {
    const size = readCount('get', count, this.used());
    const view = this.view(this.head, size);
    this.head += size;
    return view;
  }

  unget(count: Int64): void {
    this.head -= readCount('unget', count, this.ungettable());
  }

  ungettable(): number {
    return this.head - this.oldest;
  }

  zap(): void {
    this.oldest = 0;
    this.head = 0;
    this.tail = 0;
  }

  free(): number {
    return Math.max(this.bytes.length - this.tail, 0);
  }

  alloc(count: Int64): Uint8Array {
    const size = readCount('alloc', count, this.free());
    const view = this.view(this.tail, size);
    this.tail += size;
    return view;
  }

  unalloc(count: Int64): void {
    this.tail -= readCount('unalloc', count, this.used());
  }

  /** @internal */
  override checkAttached(fn: string): void {
    readDestination(fn, this.bytes);
  }

  unallocable(): number {
    return this.used();
  }

  mutablepeek(offset: Int64, count: Int64): Uint8Array {
    const size = readSize('peek', count);
    return this.view(this.head + readOffset('peek', this, offset, size), size);
  }

  /** @internal */
  override visit(offset: number, count: number, visitor: PieceVisitor): void {
    visitor(this.attached(), this.head + offset, this.head + offset + count, 0);
  }

  /** @internal `oldest..head` has been read and can be restored; `head..tail` is the content. */
  get bytes(): Uint8Array {
    return this.#bytes;
  }

  /** @internal The memory, which whoever holds a view of it could have detached. */
  attached(): Uint8Array {
    return readDestination(NAME, this.bytes);
  }

  /** @internal */
  view(start: number, count: number): Uint8Array {
    return this.attached().subarray(start, start + count);
  }

  /** @internal */
  get oldest(): number {
    return this.#oldest;
  }
  /** @internal */
  set oldest(oldest: number) {
    this.#oldest = oldest;
  }

  /** @internal */
  get head(): number {
    return this.#head;
  }
  /** @internal */
  set head(head: number) {
    this.#head = head;
  }

  /** @internal */
  get tail(): number {
    return this.#tail;
  }
  /** @internal */
  set tail(tail: number) {
    this.#tail = tail;
  }

  /** @internal The list that this store is a chunk of. */
  get owner(): WvBufStoreList | null {
    return this.#owner;
  }
  /** @internal */
  set owner(owner: WvBufStoreList | null) {
    this.#owner = owner;
  }

  /** @internal */
  get previous(): WvInPlaceBufStore | null {
    return this.#previous;
  }
  /** @internal */
  set previous(previous: WvInPlaceBufStore | null) {
    this.#previous = previous;
  }

  /** @internal */
  get next(): WvInPlaceBufStore | null {
    return this.#next;
  }
  /** @internal */
  set next(next: WvInPlaceBufStore | null) {
    this.#next = next;
  }

  /** @internal Whether the list's store may reuse the memory once it is done with it. */
  get autofree(): boolean {
    return this.#autofree;
  }
  /** @internal */
  set autofree(autofree: boolean) {
    this.#autofree = autofree;
  }
}
