import type { ByteLike, Int64 } from '@charstar/core';
import { fail, readBytesOrNull, readSize } from '@charstar/core/dialect';
import type { WvStringParm } from '../strings/parameter.js';
import { WvString } from '../strings/string.js';
import { WvBuf } from './buf.js';
import { WvInPlaceBufStore } from './in-place-store.js';

function refuseWrite(fn: string, count: Int64): void {
  if (readSize(fn, count) > 0) fail('ERR_BOUNDS', fn, `cannot write ${count} bytes to a read-only buffer`);
}

/** A store whose memory is only read. */
class WvConstInPlaceBufStore extends WvInPlaceBufStore {
  override iswritable(): boolean {
    return false;
  }

  override free(): number {
    return 0;
  }

  override unallocable(): number {
    return 0;
  }

  override unalloc(count: Int64): void {
    refuseWrite('unalloc', count);
  }

  override peek(offset: Int64, count: Int64): Uint8Array {
    return super.mutablepeek(offset, count);
  }

  override mutablepeek(offset: Int64, count: Int64): Uint8Array {
    refuseWrite('mutablepeek', count);
    return this.peek(offset, count);
  }

  override poke(data: ByteLike, offset: Int64, count: Int64): void {
    refuseWrite('poke', count);
    super.poke(data, offset, count);
  }

  override checkRoom(fn: string, count: number): void {
    refuseWrite(fn, count);
  }
}

/**
 * A read-only buffer over bytes that it does not copy: the cheap way to give memory to an encoder. Everything read can
 * be restored. Writing throws `ERR_BOUNDS`.
 *
 * @example
 * const buf = new WvConstInPlaceBuf(Uint8Array.of(1, 2, 3), 2);
 * buf.getch(); // 1
 * buf.used(); // 1
 * buf.putch(4); // throws ERR_BOUNDS
 */
export class WvConstInPlaceBuf extends WvBuf {
  readonly #store: WvInPlaceBufStore;

  /** An empty buffer, with no memory until `reset`. */
  constructor();
  /** The arguments are those of `reset`. */
  constructor(data: ByteLike | null, avail: Int64);
  constructor(data: ByteLike | null = null, avail: Int64 | undefined = data === null ? 0 : undefined) {
    const store = new WvConstInPlaceBufStore(1, null);
    super(store);
    this.#store = store;
    this.#wrap('WvConstInPlaceBuf', data, avail as Int64);
  }

  /** A *view* of the memory, from its start and whatever has been read; `null` if there is none. */
  ptr(): Uint8Array | null {
    return this.#store.ptr();
  }

  /**
   * Starts again with the first `avail` bytes of `data` as the content. NULs are data.
   *
   * @throws `ERR_BOUNDS` if `data` has fewer.
   */
  reset(data: ByteLike | null, avail: Int64): void {
    this.#wrap('reset', data, avail);
  }

  /**
   * Makes the first `avail` bytes of the memory the content, to be read from the start.
   *
   * @throws `ERR_BOUNDS` past the end of the memory.
   */
  setavail(avail: Int64): void {
    this.#store.setavail(avail);
  }

  #wrap(fn: string, data: ByteLike | null, avail: Int64): void {
    const bytes = readBytesOrNull(fn, data);
    this.#store.wrap(fn, bytes, avail, bytes?.length ?? 0, false);
  }
}

/**
 * A read-only buffer that holds a string, without its terminator. It keeps a `WvString` of its own, so later changes
 * to the argument do not show. NULL, the default, is empty.
 *
 * @example
 * const buf = new WvConstStringBuffer('one two');
 * buf.getstr(3).toString(); // 'one'
 * buf.str().toString(); // 'one two'
 */
export class WvConstStringBuffer extends WvConstInPlaceBuf {
  readonly #str = new WvString();

  constructor(str: WvStringParm = null) {
    super();
    this.#hold(new WvString(str));
  }

  /**
   * Starts again with `str`.
   *
   * @throws `ERR_ARGUMENT` if a count is given too, as the base class takes.
   */
  override reset(str: WvStringParm): void;
  override reset(str: WvStringParm, count?: Int64): void {
    if (count !== undefined) fail('ERR_ARGUMENT', 'reset', 'a WvConstStringBuffer takes a string and no count');
    this.#hold(new WvString().assign(str));
  }

  /** The whole string, however much has been read. */
  str(): WvString {
    return new WvString(this.#str);
  }

  #hold(str: WvString): void {
    super.reset(str.cstr(), str.len());
    this.#str.assign(str);
    str[Symbol.dispose]();
  }
}
