import type { ByteLike, Ref } from '@charstar/core';
import { checkRef, isByteLike } from '@charstar/core/dialect';
import type { IUniConfGen } from '../generators/interface.js';
import { UniMountGen } from '../generators/mount.js';
import { keyAt, readPath, type UniConfKey, type UniConfKeyLike } from '../keys/key.js';
import { UniConf, type UniConfCallback } from './handle.js';
import { Watches } from './watches.js';

/**
 * A configuration tree, and the handle of its empty key.
 *
 * The monikers are `temp:`, `null:`, `ini-preserve:FILE`, `ini:FILE`, `default:M`, `readonly:M`, `transaction:M`,
 * `bachelor:M`, and with Tcl words `list:M M...` and `subtree:M KEY`, where each M is another moniker.
 *
 * @example
 * const root = new UniConfRoot('default:temp:');
 * root.xset('baud/*', 9600);
 * root.xgetint('baud/ttyS0'); // 9600
 */
export class UniConfRoot extends UniConf {
  /**
   * Mounts `source`, a moniker or a generator, at the empty key, and refreshes it unless `refresh` is false.
   * An unknown moniker mounts nothing: `isok()` is then false, writes are ignored, and a `commit` after one throws.
   */
  constructor(source: ByteLike | IUniConfGen | null = null, refresh = true) {
    super();
    const mounts = this.createMounts();
    const watches = new Watches();
    this.shared = { root: this, mounts, watches };
    if (isByteLike(source)) this.mount(source, refresh);
    else this.mountgen(source, refresh);
    mounts.add_callback(this, (key, value) => watches.announce(key.path, value.isnull()));
  }

  /** Sets `flag.value` to true. The other arguments are those of a watch's callback. */
  static setbool_callback(flag: Ref<boolean>, _cfg?: UniConf, _key?: UniConfKey): void {
    checkRef('setbool_callback', flag);
    flag.value = true;
  }

  /** As on any handle, or as `add_callback(cookie, key, callback, recurse)` to watch `key`. */
  override add_callback(
    cookie: unknown,
    key: UniConfKeyLike | UniConfCallback,
    callback?: UniConfCallback | boolean,
    recurse?: boolean,
  ): void {
    if (typeof key === 'function') super.add_callback(cookie, key, callback as boolean | undefined);
    else this.#handleOf('add_callback', key).add_callback(cookie, callback as UniConfCallback, recurse);
  }

  /** As on any handle, or as `del_callback(cookie, key, recurse)`. */
  override del_callback(cookie: unknown, key: UniConfKeyLike | boolean = true, recurse?: boolean): void {
    if (typeof key === 'boolean') super.del_callback(cookie, key);
    else this.#handleOf('del_callback', key).del_callback(cookie, recurse);
  }

  /** As on any handle, or as `add_setbool(key, flag, recurse)` to watch `key`. */
  override add_setbool(
    key: UniConfKeyLike | Ref<boolean>,
    flag: Ref<boolean> | boolean = true,
    recurse?: boolean,
  ): void {
    if (typeof flag === 'boolean') super.add_setbool(key as Ref<boolean>, flag);
    else this.#handleOf('add_setbool', key as UniConfKeyLike).add_setbool(flag, recurse);
  }

  /** As on any handle, or as `del_setbool(key, flag, recurse)`. */
  override del_setbool(
    key: UniConfKeyLike | Ref<boolean>,
    flag: Ref<boolean> | boolean = true,
    recurse?: boolean,
  ): void {
    if (typeof flag === 'boolean') super.del_setbool(key as Ref<boolean>, flag);
    else this.#handleOf('del_setbool', key as UniConfKeyLike).del_setbool(flag, recurse);
  }

  #handleOf(fn: string, key: UniConfKeyLike): UniConf {
    return this.at(keyAt(readPath(fn, key)));
  }

  /** @internal The `node` entry point overrides this. */
  protected createMounts(): UniMountGen {
    return new UniMountGen();
  }

  /** The destructor: releases every mounted generator without committing it. Handles then throw `ERR_STATE`. */
  [Symbol.dispose](): void {
    this.shared?.mounts[Symbol.dispose]();
  }
}
