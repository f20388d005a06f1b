import type { Int64 } from '@charstar/core';
import { failType } from '@charstar/core/dialect';
import { WvBuf } from './buf.js';
import { WvInPlaceBufStore } from './in-place-store.js';

/**
 * A buffer in one block of memory that never grows. Reading frees no room: only `zap`, `setavail` and `reset` start
 * again at the front, and until then everything read can be restored. A write that does not fit throws `ERR_BOUNDS`.
 *
 * @example
 * const memory = cstr('ab', 8);
 * const buf = new WvInPlaceBuf(memory, 2, 7);
 * buf.putstr('cd');
 * text(memory); // 'abcd'
 * buf.free(); // 3
 * buf.putstr('efgh'); // throws ERR_BOUNDS
 */
export class WvInPlaceBuf extends WvBuf {
  readonly #store: WvInPlaceBufStore;

  /** An empty buffer with `size` bytes of new memory; without `size`, one with no memory until `reset`. */
  constructor(size?: Int64);
  /** A buffer over the caller's memory. The arguments are those of `reset`. */
  constructor(data: Uint8Array | null, avail: Int64, size: Int64, autofree?: boolean);
  constructor(data: Uint8Array | Int64 | null = null, avail?: Int64, size?: Int64, autofree = false) {
    const isSized = typeof data === 'number' || typeof data === 'bigint';
    if (isSized && avail !== undefined) failType('WvInPlaceBuf', 'a Uint8Array before a count', data);
    const store = new WvInPlaceBufStore(1, isSized ? data : null);
    if (!isSized && (data !== null || avail !== undefined)) {
      store.wrap('WvInPlaceBuf', data, avail as Int64, size as Int64, autofree);
    }
    super(store);
    this.#store = store;
  }

  /** The memory, from its start and whatever has been read; `null` if there is none. */
  ptr(): Uint8Array | null {
    return this.#store.ptr();
  }

  /** How many bytes of the memory the buffer may use. */
  size(): number {
    return this.#store.size();
  }

  /** Whether C++ would free the memory. It is true for memory that the buffer made, and has no effect here. */
  get_autofree(): boolean {
    return this.#store.get_autofree();
  }

  /** Sets what `get_autofree` returns. */
  set_autofree(autofree: boolean): void {
    this.#store.set_autofree(autofree);
  }

  /**
   * Starts again over the first `size` bytes of `data`, not copied, of which the first `avail` are content.
   *
   * @throws `ERR_BOUNDS` if `avail` is more than `size`, or `size` more than `data` has.
   */
  reset(data: Uint8Array | null, avail: Int64, size: Int64, autofree = false): void {
    this.#store.reset(data, avail, size, autofree);
  }

  /**
   * Makes the first `avail` bytes of the memory the content, to be read from the start.
   *
   * @throws `ERR_BOUNDS` past `size()`.
   */
  setavail(avail: Int64): void {
    this.#store.setavail(avail);
  }
}
