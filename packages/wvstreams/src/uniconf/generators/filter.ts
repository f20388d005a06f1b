import { readBoolean } from '@charstar/core/dialect';
import type { WvStringParm } from '../../strings/parameter.js';
import { WvString } from '../../strings/string.js';
import { checkKeyTarget, keyAt, UniConfKey, type UniConfKeyLike } from '../keys/key.js';
import { asWvString, readText, toWvString } from '../latin1.js';
import { UniConfGen } from './generator.js';
import type { IUniConfGen, UniConfPairList } from './interface.js';
import { asIter, type UniConfIter } from './iterators.js';
import { checkInner, Link } from './nesting.js';

/**
 * Passes calls to an inner generator, and its notifications back. Override `keymap` and `reversekeymap` to rename or
 * hide keys. Without an inner generator it is empty, and `isok` and `refresh` are false.
 *
 * @example
 * class NoSecrets extends UniFilterGen {
 *   keymap(key: UniConfKeyLike, mapped: UniConfKey) {
 *     return super.keymap(key, mapped) && mapped.last().ne('password');
 *   }
 * }
 * const store = new UniTempGen();
 * store.set('isp/Password', 'swordfish');
 * new NoSecrets(store).exists('isp/password'); // false
 */
export class UniFilterGen extends UniConfGen {
  #link: Link | undefined;

  /**
   * Takes over the caller's reference to `inner`, and releases it when destroyed.
   *
   * @throws `ERR_LIMIT` past `MAX_GENERATOR_NESTING`.
   */
  constructor(inner: IUniConfGen | null) {
    super();
    this.#bind(new.target.name, inner);
  }

  /** The inner generator, with no new reference. */
  inner(): IUniConfGen | null {
    this.checkLive('inner');
    return this.#link?.inner ?? null;
  }

  /**
   * Changes the inner generator. The previous one is no longer heard, and is not released.
   *
   * @throws `ERR_ARGUMENT` if `inner` is this generator or holds it.
   */
  protected setinner(inner: IUniConfGen | null): void {
    this.checkLive('setinner');
    this.#bind('setinner', inner);
  }

  #bind(fn: string, inner: IUniConfGen | null): void {
    if (inner !== null) checkInner(fn, this, inner);
    this.#link?.detach();
    this.#link = inner ? new Link(this, inner, (key, value) => this.gencallback(key, value)) : undefined;
  }

  /** Assigns to `mapped_key` the inner generator's name for `unmapped_key`; false hides the key. By default, itself. */
  keymap(unmapped_key: UniConfKeyLike, mapped_key: UniConfKey): boolean {
    return this.assignMapped('keymap', unmapped_key, mapped_key, (path) => path);
  }

  /** Undoes `keymap`, for a notification; false drops it. */
  reversekeymap(mapped_key: UniConfKeyLike, unmapped_key: UniConfKey): boolean {
    return this.assignMapped('reversekeymap', mapped_key, unmapped_key, (path) => path);
  }

  /** @internal Assigns to `target` what `map` makes of `key`, unless that is `null`. */
  protected assignMapped(
    fn: string,
    key: UniConfKeyLike,
    target: UniConfKey,
    map: (path: string) => string | null,
  ): boolean {
    checkKeyTarget(fn, target);
    const mapped = map(this.pathOf(fn, key));
    if (mapped !== null) target.path = mapped;
    return mapped !== null;
  }

  /** Hears the inner generator's notifications. By default, it passes each through `reversekeymap` to `delta`. */
  protected gencallback(key: UniConfKey, value: WvString): void {
    const unmapped = new UniConfKey();
    if (this.reversekeymap(key, unmapped)) this.delta(unmapped, value);
  }

  get(key: UniConfKeyLike): WvString {
    return this.#forward('get', key, (inner, mapped) => asWvString(inner.get(mapped))) ?? new WvString();
  }

  set(key: UniConfKeyLike, value: WvStringParm): void {
    const copy = toWvString(readText('set', value));
    this.#forward('set', key, (inner, mapped) => inner.set(mapped, copy));
  }

  /** Maps each key, as `set` does, and passes on the pairs that are not hidden. */
  override setv(pairs: UniConfPairList): void {
    const mappedPairs: [UniConfKey, WvString][] = [];
    for (const [key, value] of this.readPairs(pairs)) {
      this.#forward('setv', key, (_, mapped) => mappedPairs.push([mapped, value]));
    }
    this.inner()?.setv(mappedPairs);
  }

  override exists(key: UniConfKeyLike): boolean {
    return this.#forward('exists', key, (inner, mapped) => inner.exists(mapped)) ?? false;
  }

  override haschildren(key: UniConfKeyLike): boolean {
    return this.#forward('haschildren', key, (inner, mapped) => inner.haschildren(mapped)) ?? false;
  }

  iterator(key: UniConfKeyLike): UniConfIter {
    return asIter(this.#forward('iterator', key, (inner, mapped) => inner.iterator(mapped)));
  }

  override recursiveiterator(key: UniConfKeyLike): UniConfIter {
    return asIter(this.#forward('recursiveiterator', key, (inner, mapped) => inner.recursiveiterator(mapped)));
  }

  override prefetch(key: UniConfKeyLike, recursive: boolean): void {
    readBoolean('prefetch', recursive);
    this.#forward('prefetch', key, (inner, mapped) => inner.prefetch(mapped, recursive));
  }

  override isok(): boolean {
    return this.inner()?.isok() ?? false;
  }

  override commit(): void {
    this.inner()?.commit();
  }

  override refresh(): boolean {
    return this.inner()?.refresh() ?? false;
  }

  override flush_buffers(): void {
    this.inner()?.flush_buffers();
  }

  protected override destroy(): void {
    this.#link?.release();
  }

  #forward<T>(fn: string, key: UniConfKeyLike, call: (inner: IUniConfGen, mapped: UniConfKey) => T): T | null {
    const unmapped = keyAt(this.pathOf(fn, key));
    const mapped = new UniConfKey();
    const inner = this.#link?.inner;
    return inner && this.keymap(unmapped, mapped) ? call(inner, mapped) : null;
  }
}
