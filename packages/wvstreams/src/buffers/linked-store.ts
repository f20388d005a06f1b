import { type Int64, MAX_BYTES } from '@charstar/core';
import { checkLimit, copyBytes, fail, failType, readBoolean, readInteger, readSize } from '@charstar/core/dialect';
import { WvInPlaceBufStore } from './in-place-store.js';
import { type PieceVisitor, readCount, readMergeCount, readOffset, WvBufStore } from './store.js';
import { WvBufStoreList, WvBufStoreListIter } from './store-list.js';

type Chunk = WvInPlaceBufStore;

/**
 * A store that is a list of chunks. It copies between them only to return a range that spans several, and lets a
 * chunk go at the first read after the one that emptied it. It has only the room that its last chunk has.
 */
export class WvLinkedBufferStore extends WvBufStore {
  /** The chunks. */
  protected readonly list: WvBufStoreList = new WvBufStoreList();
  // The state is private, behind accessors, so that freezing the object cannot break a call midway.
  #totalused = 0;
  #maxungettable = 0;
  readonly #cursor = new WvBufStoreListIter(this.list);

  used(): number {
    return this.totalused;
  }

  get(count: Int64): Uint8Array {
    const size = readCount('get', count, this.totalused);
    if (size === 0) return new Uint8Array(0);
    let chunk = this.list.first() as Chunk;
    if (chunk.used() < size) {
      this.#cursor.moveTo(this.#releaseSpent());
      chunk = this.coalesce(this.#cursor, size);
    }
    const view = chunk.view(chunk.head, size);
    this.#advance(chunk, size);
    return view;
  }

  override skip(count: Int64): void {
    let left = readCount('skip', count, this.totalused);
    if (left === 0) return;
    for (let chunk: Chunk | null = this.#releaseSpent(); chunk && left > 0; chunk = chunk.next) {
      const step = Math.min(left, chunk.used());
      this.#advance(chunk, step);
      left -= step;
    }
  }

  unget(count: Int64): void {
    const size = readCount('unget', count, this.maxungettable);
    // The first bytes of the history stay consumed.
    let kept = this.maxungettable - size;
    for (let chunk = this.list.first(), left = size; chunk && left > 0; chunk = chunk.next) {
      const step = Math.max(chunk.ungettable() - kept, 0);
      kept -= chunk.ungettable() - step;
      this.#advance(chunk, -step);
      left -= step;
    }
  }

  ungettable(): number {
    return this.maxungettable;
  }

  zap(): void {
    for (let chunk = this.list.first(); chunk; chunk = this.list.first()) this.unlinksubbuffer(chunk, true);
    this.#cursor.rewind();
  }

  free(): number {
    return this.list.last()?.free() ?? 0;
  }

  alloc(count: Int64): Uint8Array {
    const size = readCount('alloc', count, this.list.last()?.free() ?? 0);
    const view = this.list.last()?.alloc(size) ?? new Uint8Array(0);
    this.totalused += size;
    return view;
  }

  unalloc(count: Int64): void {
    let left = readCount('unalloc', count, this.totalused);
    for (let chunk = this.list.last(); chunk && left > 0; chunk = this.list.last()) {
      const step = Math.min(left, chunk.used());
      chunk.tail -= step;
      this.totalused -= step;
      left -= step;
      if (left > 0) this.unlinksubbuffer(chunk, true);
    }
  }

  unallocable(): number {
    return this.totalused;
  }

  override optpeekable(offset: Int64): number {
    const within = this.search(this.#cursor, offset);
    const chunk = this.#cursor.chunk;
    return chunk ? chunk.used() - within : 0;
  }

  mutablepeek(offset: Int64, count: Int64): Uint8Array {
    const size = readSize('peek', count);
    const from = readOffset('peek', this, offset, size);
    if (size === 0) return new Uint8Array(0);
    const within = this.search(this.#cursor, from);
    const found = this.#cursor.chunk as Chunk;
    const start = found.head + within;
    if (start + size <= found.tail) return found.view(start, size);
    const joined = this.#join(found, start, size);
    return joined.view(joined.tail - size, size);
  }

  override merge(instore: WvBufStore, count: Int64): void {
    let left = readMergeCount('merge', this, instore, count);
    if (instore instanceof WvLinkedBufferStore) {
      while (left > 0) {
        const chunk = instore.#releaseSpent();
        if (chunk.used() > left) break;
        left -= chunk.used();
        this.appendsubbuffer(chunk, instore.unlinksubbuffer(chunk, false));
      }
    }
    this.basicmerge(instore, left);
  }

  protected override usessubbuffers(): boolean {
    return true;
  }

  protected override numsubbuffers(): number {
    return this.list.count();
  }

  protected override firstsubbuffer(): WvInPlaceBufStore | null {
    return this.list.first();
  }

  /**
   * Adds a chunk's content at the tail. With `autofree` the chunk goes to `recyclebuffer` when it is done with.
   * While it is linked, only this store may read or write it.
   *
   * @throws `ERR_ARGUMENT` if it is already a chunk of some store.
   */
  protected appendsubbuffer(buffer: WvInPlaceBufStore, autofree: boolean): void {
    this.#link('appendsubbuffer', buffer, null, autofree);
  }

  /** As `appendsubbuffer`, at the head. What was read before can no longer be restored. */
  protected prependsubbuffer(buffer: WvInPlaceBufStore, autofree: boolean): void {
    this.#link('prependsubbuffer', buffer, this.list.first(), autofree);
    for (let chunk = buffer.next; chunk && this.maxungettable > 0; chunk = chunk.next) this.#forgetHistory(chunk);
  }

  /**
   * Removes a chunk with its content, and returns its `autofree` flag. It is recycled only with `allowautofree`.
   *
   * @throws `ERR_ARGUMENT` if it is not a chunk of this store.
   */
  protected unlinksubbuffer(buffer: WvInPlaceBufStore, allowautofree: boolean): boolean {
    if (buffer?.owner !== this.list) failType('unlinksubbuffer', 'a chunk of this store', buffer);
    readBoolean('unlinksubbuffer', allowautofree);
    this.totalused -= buffer.used();
    this.maxungettable -= buffer.ungettable();
    this.list.remove(buffer);
    if (allowautofree && buffer.autofree) this.recyclebuffer(buffer);
    return buffer.autofree;
  }

  /** Makes an empty chunk of at least `minsize` bytes: here, that size rounded up to the granularity. */
  protected newbuffer(minsize: Int64): WvInPlaceBufStore {
    const elements = Math.ceil(readSize('newbuffer', minsize) / this.granularity);
    return new WvInPlaceBufStore(this.granularity, elements * this.granularity);
  }

  /** Called with each `autofree` chunk that leaves the list. Here it is emptied. */
  protected recyclebuffer(buffer: WvInPlaceBufStore): void {
    if (!(buffer instanceof WvInPlaceBufStore) || buffer.owner) failType('recyclebuffer', 'an unlinked chunk', buffer);
    buffer.zap();
  }

  /**
   * Points `it` at the chunk that holds the byte at `offset`, and returns that byte's offset within the chunk.
   * If there is no such byte, `it.ptr()` is `null` and the result is 0.
   */
  protected search(it: WvBufStoreListIter, offset: Int64): number {
    this.#checkIterator('search', it);
    let left = readInteger('search', offset) + this.maxungettable;
    let chunk = left < 0 ? null : this.list.first();
    while (chunk && left >= chunk.tail - chunk.oldest) {
      left -= chunk.tail - chunk.oldest;
      chunk = chunk.next;
    }
    it.moveTo(chunk);
    return chunk ? left - chunk.ungettable() : 0;
  }

  /**
   * Makes the `count` unread bytes that start in the chunk at `it` contiguous, and returns the chunk that then starts
   * with them. `it` moves there.
   *
   * @throws `ERR_BOUNDS` if there are fewer.
   */
  protected coalesce(it: WvBufStoreListIter, count: Int64): WvInPlaceBufStore {
    this.#checkIterator('coalesce', it);
    const size = readSize('coalesce', count);
    const chunk = it.ptr() ?? fail('ERR_BOUNDS', 'coalesce', 'the iterator is not at a chunk');
    if (chunk.used() >= size) return chunk;
    let available = 0;
    for (let later: Chunk | null = chunk; later && available < size; later = later.next) available += later.used();
    it.moveTo(this.#join(chunk, chunk.head, readCount('coalesce', size, available)));
    return it.chunk as Chunk;
  }

  /** @internal */
  override byteAt(offset: number): number {
    const within = this.search(this.#cursor, offset);
    const chunk = this.#cursor.chunk as Chunk;
    return chunk.attached()[chunk.head + within] as number;
  }

  /** @internal */
  override visit(offset: number, count: number, visitor: PieceVisitor): void {
    const within = this.search(this.#cursor, offset);
    let chunk = this.#cursor.chunk;
    for (let done = 0; chunk && done < count; chunk = chunk.next) {
      const start = done === 0 ? chunk.head + within : chunk.oldest;
      const end = Math.min(chunk.tail, start + count - done);
      if (visitor(chunk.attached(), start, end, done) === true) return;
      done += end - start;
    }
  }

  /** @internal `newbuffer`'s chunk, checked, since a subclass may have made it. */
  protected emptyChunk(size: number): Chunk {
    const chunk = this.newbuffer(size);
    if (chunk instanceof WvInPlaceBufStore && !chunk.owner && chunk.tail === 0 && chunk.free() >= size) return chunk;
    failType('newbuffer', `an empty WvInPlaceBufStore of ${size} bytes or more`, chunk);
  }

  #checkIterator(fn: string, it: WvBufStoreListIter): void {
    if (it?.list !== this.list) failType(fn, "an iterator over this store's list", it);
  }

  #link(fn: string, chunk: Chunk, next: Chunk | null, autofree: boolean): void {
    if (!(chunk instanceof WvInPlaceBufStore)) failType(fn, 'a WvInPlaceBufStore', chunk);
    checkLimit(fn, 'a length', this.totalused + chunk.used(), MAX_BYTES);
    this.list.insert(chunk, next, readBoolean(fn, autofree));
    chunk.oldest = chunk.head;
    this.totalused += chunk.used();
  }

  #advance(chunk: Chunk, count: number): void {
    chunk.head += count;
    this.totalused -= count;
    this.maxungettable += count;
  }

  #forgetHistory(chunk: Chunk): void {
    this.maxungettable -= chunk.ungettable();
    chunk.oldest = chunk.head;
  }

  /** Drops the chunks before the first unread byte, which must exist, and returns that byte's chunk. */
  #releaseSpent(): Chunk {
    for (let chunk = this.list.first() as Chunk; ; chunk = this.list.first() as Chunk) {
      if (chunk.used() > 0) return chunk;
      this.unlinksubbuffer(chunk, true);
    }
  }

  /**
   * Makes the `count` bytes from index `start` of `first`, which run on into later chunks, contiguous. They end up
   * at the tail of the chunk returned: `first` if it has the room, so that ever longer peeks do not copy it again.
   */
  #join(first: Chunk, start: number, count: number): Chunk {
    const joined = first.autofree && start + count <= first.bytes.length ? first : this.emptyChunk(count);
    let missing = count - (first.tail - start);
    if (joined !== first) {
      transfer(joined, first, start, first.tail);
      first.tail = start;
      first.head = Math.min(first.head, start);
      this.list.insert(joined, first.next, true);
      if (first.oldest === start) this.unlinksubbuffer(first, true);
    }
    for (let chunk = joined.next; chunk && missing > 0; chunk = joined.next) {
      const end = Math.min(chunk.tail, chunk.oldest + missing);
      transfer(joined, chunk, chunk.oldest, end);
      missing -= end - chunk.oldest;
      chunk.oldest = end;
      chunk.head = Math.max(chunk.head, end);
      if (end === chunk.tail) this.unlinksubbuffer(chunk, true);
    }
    return joined;
  }

  /** The sum of the chunks' `used()`. */
  protected get totalused(): number {
    return this.#totalused;
  }
  protected set totalused(totalused: number) {
    this.#totalused = totalused;
  }

  /** The sum of the chunks' `ungettable()`. */
  protected get maxungettable(): number {
    return this.#maxungettable;
  }
  protected set maxungettable(maxungettable: number) {
    this.#maxungettable = maxungettable;
  }
}

/** Appends `start..end` of `source` to `target`. Bytes that had been read stay so. */
function transfer(target: Chunk, source: Chunk, start: number, end: number): void {
  copyBytes(target.bytes, target.tail, source.attached(), start, end);
  target.tail += end - start;
  target.head += Math.max(Math.min(source.head, end) - start, 0);
}
