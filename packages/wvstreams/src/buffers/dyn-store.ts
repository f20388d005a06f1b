import { type Int64, MAX_BYTES } from '@charstar/core';
import { checkLimit, copyBytes, fail, readSize } from '@charstar/core/dialect';
import type { WvInPlaceBufStore } from './in-place-store.js';
import { WvLinkedBufferStore } from './linked-store.js';

const NAME = 'WvDynBufStore';
// One spent chunk is kept, since new memory costs more in page faults than encoding into it does.
const LARGEST_SPARE = 4 * 1024 * 1024;

/**
 * A linked store that adds chunks as it needs them, up to `MAX_BYTES` of content; more throws `ERR_LIMIT`.
 *
 * @example
 * const store = new WvDynBufStore(1, 4, 4);
 * store.put('abcd', 4);
 * store.put('efgh', 4);
 * store.optgettable(); // 4
 * text(store.get(6)); // 'abcdef'
 */
export class WvDynBufStore extends WvLinkedBufferStore {
  readonly #minalloc: number;
  readonly #maxalloc: number;
  #spare: WvInPlaceBufStore | null = null;

  /**
   * Chunks grow with the content from `minalloc` to `maxalloc` bytes, in multiples of `granularity`. Only a single
   * request for more gets a larger one.
   *
   * @throws `ERR_ARGUMENT` if `granularity` is 0 or `maxalloc` is below `minalloc`.
   */
  constructor(granularity: Int64, minalloc: Int64, maxalloc: Int64) {
    super(granularity);
    this.#minalloc = readSize(NAME, minalloc);
    this.#maxalloc = readSize(NAME, maxalloc);
    if (maxalloc < minalloc) fail('ERR_ARGUMENT', NAME, `maxalloc ${maxalloc} is below minalloc ${minalloc}`);
    checkLimit(NAME, 'a chunk', Math.max(this.#minalloc, this.granularity), MAX_BYTES);
  }

  /** Always 1073741823, the original's stand-in for "unlimited". */
  override free(): number {
    return MAX_BYTES;
  }

  override optallocable(): number {
    return super.free() || MAX_BYTES;
  }

  override alloc(count: Int64): Uint8Array {
    const size = readSize('alloc', count);
    this.checkRoom('alloc', size);
    if (size > super.free()) this.appendsubbuffer(this.#chunkToWrite(size), true);
    return super.alloc(size);
  }

  /** Makes a chunk for `minsize` bytes, with as much again to spare as `minalloc` and `maxalloc` allow. */
  protected override newbuffer(minsize: Int64): WvInPlaceBufStore {
    const needed = readSize('newbuffer', minsize);
    const wanted = Math.max(this.totalused, 2 * needed, this.#minalloc);
    return super.newbuffer(Math.max(Math.min(wanted, this.#maxalloc, MAX_BYTES - this.granularity), needed));
  }

  /** Keeps one chunk of up to 4 MiB for the next write. */
  protected override recyclebuffer(buffer: WvInPlaceBufStore): void {
    super.recyclebuffer(buffer);
    const size = buffer.free();
    const suits = size >= this.#minalloc && size <= LARGEST_SPARE && size % this.granularity === 0;
    if (suits && size > (this.#spare?.free() ?? 0)) this.#spare = buffer;
  }

  /** @internal */
  override checkRoom(fn: string, count: number): void {
    checkLimit(fn, 'a length', this.totalused + count, MAX_BYTES);
  }

  /** @internal */
  override append(fn: string, bytes: Uint8Array, start: number, end: number): void {
    this.checkRoom(fn, end - start);
    const last = this.list.last();
    const room = last ? last.free() : 0;
    if (end - start <= room) {
      if (last) this.#fill(last, bytes, start, end);
      return;
    }
    const added = this.#chunkToWrite(end - start);
    // What fits is not split off into a chunk that has nothing else to read: getting it all would copy it again.
    const split = last && last.used() > 0 ? start + room - (room % this.granularity) : start;
    if (last) this.#fill(last, bytes, start, split);
    this.appendsubbuffer(added, true);
    this.#fill(added, bytes, split, end);
  }

  #fill(chunk: WvInPlaceBufStore, bytes: Uint8Array, start: number, end: number): void {
    if (start === end) return;
    copyBytes(chunk.bytes, chunk.tail, bytes, start, end);
    chunk.tail += end - start;
    this.totalused += end - start;
  }

  // Only writes take the spare, so that reading never changes an earlier view.
  #chunkToWrite(size: number): WvInPlaceBufStore {
    const spare = this.#spare;
    this.#spare = null;
    return spare && !spare.owner && spare.free() >= size ? spare : this.emptyChunk(size);
  }
}
