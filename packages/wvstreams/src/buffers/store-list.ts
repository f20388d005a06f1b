import { fail, failType, INSPECT } from '@charstar/core/dialect';
import type { WvInPlaceBufStore } from './in-place-store.js';

/** A position in a {@link WvBufStoreList}. It starts before the first chunk. */
export class WvBufStoreListIter {
  /** @internal */
  readonly list: WvBufStoreList;
  // The state is private, behind accessors, so that freezing the object cannot break a call midway.
  #chunk: WvInPlaceBufStore | null = null;
  #isRewound = true;

  constructor(list: WvBufStoreList) {
    if (!(list instanceof WvBufStoreList)) failType('WvBufStoreList.Iter', 'a WvBufStoreList', list);
    this.list = list;
  }

  /** Goes back to before the first chunk. */
  rewind(): void {
    this.#chunk = null;
    this.#isRewound = true;
  }

  /** Steps to the next chunk, and says whether there was one. */
  next(): boolean {
    this.moveTo(this.#isRewound ? this.list.first() : (this.ptr()?.next ?? null));
    return this.#chunk !== null;
  }

  /** The chunk here, or `null` if there is none or it has left the list. */
  ptr(): WvInPlaceBufStore | null {
    return this.#chunk?.owner === this.list ? this.#chunk : null;
  }

  /** @internal */
  [INSPECT](): string {
    return `WvBufStoreList.Iter(${this.ptr()?.[INSPECT]() ?? 'at no chunk'})`;
  }

  /** @internal */
  moveTo(chunk: WvInPlaceBufStore | null): void {
    this.#chunk = chunk;
    this.#isRewound = false;
  }

  /** @internal */
  get chunk(): WvInPlaceBufStore | null {
    return this.#chunk;
  }
}

/** The chunks of a linked store, oldest first. Subclasses read it, and change it through the store's methods. */
export class WvBufStoreList {
  /** The class of positions, which `search` and `coalesce` take. */
  static readonly Iter: typeof WvBufStoreListIter = WvBufStoreListIter;

  #first: WvInPlaceBufStore | null = null;
  #last: WvInPlaceBufStore | null = null;
  #count = 0;

  /** The oldest chunk, or `null`. */
  first(): WvInPlaceBufStore | null {
    return this.#first;
  }

  /** The newest chunk, or `null`. */
  last(): WvInPlaceBufStore | null {
    return this.#last;
  }

  /** How many chunks there are. */
  count(): number {
    return this.#count;
  }

  /** @internal */
  [INSPECT](): string {
    return `WvBufStoreList(chunks: ${this.#count})`;
  }

  /** @internal Links `chunk` in before `next`, or at the end. */
  insert(chunk: WvInPlaceBufStore, next: WvInPlaceBufStore | null, autofree: boolean): void {
    if (chunk.owner) fail('ERR_ARGUMENT', 'WvBufStoreList', 'the chunk is already in a list');
    this.#join(next ? next.previous : this.#last, chunk);
    this.#join(chunk, next);
    chunk.owner = this;
    chunk.autofree = autofree;
    this.#count++;
  }

  /** @internal */
  remove(chunk: WvInPlaceBufStore): void {
    this.#join(chunk.previous, chunk.next);
    chunk.previous = null;
    chunk.next = null;
    chunk.owner = null;
    this.#count--;
  }

  #join(left: WvInPlaceBufStore | null, right: WvInPlaceBufStore | null): void {
    if (left) left.next = right;
    else this.#first = right;
    if (right) right.previous = left;
    else this.#last = left;
  }
}
