import { failType } from '@charstar/core/dialect';
import type { WvStringParm } from '../../strings/parameter.js';
import type { WvString } from '../../strings/string.js';
import { forEachDespiteErrors } from '../despite-errors.js';
import { keyAt, type UniConfKey, type UniConfKeyLike } from '../keys/key.js';
import { readText, toWvString } from '../latin1.js';
import { childrenAt, UniConfGen, valueAt } from './generator.js';
import type { IUniConfGen, UniConfPairList } from './interface.js';
import { EntryIter, type UniConfIter, withoutRepeats } from './iterators.js';
import { checkInner, Link } from './nesting.js';

/**
 * Layers of generators. A read uses the first that has the key, and a write goes to all. Each member's notifications
 * are passed on with the list's own value for the key. Its moniker is `list:` and a Tcl word for each member's.
 *
 * @example
 * const system = new UniTempGen();
 * system.set('baud', 9600);
 * const gen = new UniListGen([new UniTempGen(), new UniReadOnlyGen(system)]);
 * gen.get('baud').num(); // 9600
 * gen.set('baud', 57600);
 * [gen.get('baud').num(), system.get('baud').num()]; // [57600, 9600]
 */
export class UniListGen extends UniConfGen {
  readonly #links: readonly Link[];

  /** Takes over the caller's reference to each of `generators`. The array is copied. */
  constructor(generators: readonly IUniConfGen[]) {
    super();
    if (!Array.isArray(generators)) failType('UniListGen', 'an array of generators', generators);
    for (const member of generators) checkInner('UniListGen', this, member);
    this.#links = generators.map((member) => new Link(this, member, (key, value) => this.gencallback(key, value)));
  }

  /** The members, in a frozen array: a list keeps those that it was made with. */
  get l(): readonly IUniConfGen[] {
    return Object.freeze(this.#links.map(({ inner }) => inner));
  }

  /** Hears a member's notifications. By default, it calls `delta` with the list's own value for the key. */
  protected gencallback(key: UniConfKey, _value: WvString): void {
    this.delta(key, this.get(key));
  }

  get(key: UniConfKeyLike): WvString {
    const path = this.pathOf('get', key);
    const holder = this.#links.find(({ inner }) => inner.exists(keyAt(path)));
    return toWvString(holder ? valueAt(holder.inner, path) : null);
  }

  set(key: UniConfKeyLike, value: WvStringParm): void {
    const path = this.pathOf('set', key);
    const text = readText('set', value);
    forEachDespiteErrors(this.#links, ({ inner }) => inner.set(keyAt(path), toWvString(text)));
  }

  override setv(pairs: UniConfPairList): void {
    const copies = this.readPairs(pairs);
    forEachDespiteErrors(this.#links, ({ inner }) => inner.setv(copies));
  }

  override exists(key: UniConfKeyLike): boolean {
    const path = this.pathOf('exists', key);
    return this.#links.some(({ inner }) => inner.exists(keyAt(path)));
  }

  override haschildren(key: UniConfKeyLike): boolean {
    const path = this.pathOf('haschildren', key);
    return this.#links.some(({ inner }) => inner.haschildren(keyAt(path)));
  }

  /** Each member's children in turn, without the names that an earlier member had. */
  iterator(key: UniConfKeyLike): UniConfIter {
    const path = this.pathOf('iterator', key);
    return new EntryIter(() => withoutRepeats(this.#links.flatMap(({ inner }) => [...childrenAt(inner, path)])));
  }

  /** Whether every member is. */
  override isok(): boolean {
    return super.isok() && this.#links.every(({ inner }) => inner.isok());
  }

  /** Commits every member, even after one has thrown. */
  override commit(): void {
    super.commit();
    forEachDespiteErrors(this.#links, ({ inner }) => inner.commit());
  }

  /** Refreshes every member; true if all succeed. */
  override refresh(): boolean {
    return super.refresh() && this.#links.map(({ inner }) => inner.refresh()).every(Boolean);
  }

  protected override destroy(): void {
    for (const link of this.#links) link.release();
  }
}
