import type { ByteLike } from '@charstar/core';
import { isByteLike } from '@charstar/core/dialect';
import type { IUniConfGen } from '../generators/interface.js';
import { UniMountGen } from '../generators/mount.js';
import { UniConf } from './handle.js';
import { Watches } from './watches.js';

/**
 * A configuration tree, and the handle of its empty key.
 *
 * The monikers are `temp:`, `null:`, `ini:FILE`, `default:M`, `readonly:M`, `transaction:M`, and with Tcl words
 * `list:M M...` and `subtree:M KEY`, where each M is another moniker.
 *
 * @example
 * const root = new UniConfRoot('default:temp:');
 * root.xset('baud/*', 9600);
 * root.xgetint('baud/ttyS0'); // 9600
 */
export class UniConfRoot extends UniConf {
  /**
   * Mounts `source`, a moniker or a generator, at the empty key, and refreshes it unless `refresh` is false.
   * Quirk: an unknown moniker mounts nothing, so writes are ignored; `isok()` is then false.
   */
  constructor(source: ByteLike | IUniConfGen | null = null, refresh = true) {
    super();
    const mounts = this.createMounts();
    const watches = new Watches();
    this.shared = { mounts, watches };
    if (isByteLike(source)) this.mount(source, refresh);
    else this.mountgen(source, refresh);
    mounts.add_callback(this, (key, value) => watches.announce(key.path, value.isnull()));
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
