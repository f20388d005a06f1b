import { type Int64, MAX_BYTES } from '@charstar/core';
import { allocate, checkLimit, isBytes, readDestination, readSize } from '@charstar/core/dialect';
import { readCount, readOffset, WvBufStore } from './store.js';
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
  /** @internal `oldest..head` has been read and can be restored; `head..tail` is the content. */
  readonly bytes: Uint8Array;
  // The state is private, behind accessors, so that freezing the object cannot break a call midway.
  #oldest = 0;
  #head = 0;
  #tail = 0;
  #owner: WvBufStoreList | null = null;
  #previous: WvInPlaceBufStore | null = null;
  #next: WvInPlaceBufStore | null = null;
  #autofree = false;

  /** Takes the size of new memory, or a caller's `memory`, not copied, whose first `avail` bytes are content. */
  constructor(granularity: Int64, memory: Int64 | Uint8Array, avail: Int64 = 0) {
    super(granularity);
    const size = isBytes(memory) ? readDestination(NAME, memory).length : readSize(NAME, memory);
    checkLimit(NAME, 'a size', size, MAX_BYTES);
    this.tail = readCount(NAME, avail, size);
    this.bytes = isBytes(memory) ? memory : allocate(NAME, size);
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
