import type { Ref } from '@charstar/core';
import { checkRef, failType, INSPECT, readBoolean } from '@charstar/core/dialect';
import type { UniConf, UniConfCallback } from './handle.js';
import { readHandle } from './iterators.js';

/**
 * Watches a key until it is disposed of.
 *
 * @example
 * const root = new UniConfRoot('temp:');
 * const changed = ref(false);
 * const watch = new UniWatch(root.at('net'), changed);
 * root.xset('net/dns', '10.0.0.1');
 * changed.value; // true
 * watch[Symbol.dispose]();
 */
export class UniWatch {
  readonly #cfg: UniConf;
  readonly #recurse: boolean;
  #isActive = true;

  /** Calls `cb`, or sets it to true if it is a flag, when `cfg` changes, or unless `recurse` is false a key under it. */
  constructor(cfg: UniConf, cb: UniConfCallback | Ref<boolean>, recurse = true) {
    this.#cfg = readHandle('UniWatch', cfg);
    this.#recurse = readBoolean('UniWatch', recurse);
    this.#cfg.add_callback(this, typeof cb === 'function' ? cb : raising(cb), recurse);
  }

  /** The destructor: stops watching. It may come twice, or after the root's. */
  [Symbol.dispose](): void {
    if (this.#isActive && this.#cfg.isLive) this.#cfg.del_callback(this, this.#recurse);
    this.#isActive = false;
  }

  /** @internal */
  [INSPECT](): string {
    return `${this.constructor.name}(${JSON.stringify(`${this.#cfg.fullkey()}`)}${this.#isActive ? '' : ', ended'})`;
  }
}

function raising(flag: Ref<boolean>): () => void {
  checkRef('UniWatch', flag);
  return () => {
    flag.value = true;
  };
}

/**
 * Watches that end together. `for...of` gives them in order.
 *
 * @example
 * const root = new UniConfRoot('temp:');
 * const changed = ref(false);
 * const watches = new UniWatchList();
 * watches.add(root.at('net'), changed);
 * watches.zap();
 * root.xset('net/dns', '10.0.0.1');
 * changed.value; // false
 */
export class UniWatchList implements Iterable<UniWatch> {
  // For each watch, whether the list ends it.
  readonly #watches = new Map<UniWatch, boolean>();

  /** Adds a new `UniWatch` with these arguments. */
  add(cfg: UniConf, cb: UniConfCallback | Ref<boolean>, recurse = true): void {
    this.append(new UniWatch(cfg, cb, recurse), true);
  }

  /** Adds `watch`. With `autofree`, it ends when it leaves the list. */
  append(watch: UniWatch, autofree: boolean): void {
    if (!(watch instanceof UniWatch)) failType('append', 'a UniWatch', watch);
    this.#watches.set(watch, readBoolean('append', autofree));
  }

  /** Removes `watch`, if the list has it. */
  unlink(watch: UniWatch): void {
    if (this.#watches.get(watch)) watch[Symbol.dispose]();
    this.#watches.delete(watch);
  }

  /** Removes every watch. If `destroy` is false, they go on watching. */
  zap(destroy = true): void {
    if (readBoolean('zap', destroy)) for (const watch of this) this.unlink(watch);
    this.#watches.clear();
  }

  /** How many watches there are. */
  count(): number {
    return this.#watches.size;
  }

  /** Whether there are none. */
  isempty(): boolean {
    return this.#watches.size === 0;
  }

  [Symbol.iterator](): Iterator<UniWatch> {
    return this.#watches.keys();
  }

  /** The destructor: `zap`. */
  [Symbol.dispose](): void {
    this.zap();
  }

  /** @internal */
  [INSPECT](): string {
    return `${this.constructor.name}(${Array.from(this, (watch) => watch[INSPECT]()).join(', ')})`;
  }
}
