import type { Ref } from '@charstar/core';
import { checkRef, checkWritable, fail, failType, INSPECT, readBoolean, wrapInteger } from '@charstar/core/dialect';
import type { WvStringParm } from '../../strings/parameter.js';
import { WvString } from '../../strings/string.js';
import { checkCallback, descendantsOf, valueAt } from '../generators/generator.js';
import type { IUniConfGen } from '../generators/interface.js';
import type { UniMountGen } from '../generators/mount.js';
import { quoted, showEntries } from '../inspect.js';
import { keyAt, readPath, type UniConfKey, type UniConfKeyLike } from '../keys/key.js';
import { joinPaths } from '../keys/path.js';
import { readText, toWvString } from '../latin1.js';
import { readHandle, UniConfChildIter, UniConfRecursiveIter } from './iterators.js';
import { UniConfXIter } from './pattern-iterator.js';
import type { UniConfRoot } from './root.js';
import {
  UniConfSortedIter,
  UniConfSortedIterBase,
  UniConfSortedRecursiveIter,
  UniConfSortedXIter,
} from './sorted-iterators.js';
import { copySubtree, type DumpTarget, dumpSubtree, moveSubtree } from './subtrees.js';
import type { Watches } from './watches.js';

/** Hears of a change at or under a watched key: `cfg` is that key's handle, and `key` leads from it to the change. */
export type UniConfCallback = (cfg: UniConf, key: UniConfKey) => void;

/** What all the handles of one root share. */
export interface SharedTree {
  readonly root: UniConfRoot;
  readonly mounts: UniMountGen;
  readonly watches: Watches;
}

/**
 * A handle to one key of a `UniConfRoot`'s tree. The key need not exist, and handles are cheap.
 * `for...of` gives the handles of its children.
 *
 * @example
 * const modem = new UniConfRoot('temp:').at('modems/0');
 * modem.xsetint('baud', 57600);
 * modem.at('baud').getmeint(); // 57600
 * [...modem].map((child) => `${child.fullkey()}`); // ['modems/0/baud']
 */
export class UniConf implements Iterable<UniConf> {
  #shared: SharedTree | undefined;
  // Plain properties, so that deep equality finds two handles equal only if they have the same tree and the same key.
  /** @internal */
  protected treeIdentity: symbol | undefined;
  /** @internal */
  protected fullPath = '';

  /** A copy of `other`. Without one, a null handle, which throws `ERR_STATE` when it is read or written. */
  constructor(other?: UniConf) {
    if (other === undefined) return;
    if (!(other instanceof UniConf)) failType('UniConf', 'a UniConf', other);
    this.shared = other.shared;
    this.fullPath = other.fullPath;
  }

  /** The class of iterators over a handle's children. */
  static get Iter(): typeof UniConfChildIter {
    return UniConfChildIter;
  }

  /** The class of iterators over all of a handle's descendants, parents first. */
  static get RecursiveIter(): typeof UniConfRecursiveIter {
    return UniConfRecursiveIter;
  }

  /**
   * The class of iterators over the keys that fit a pattern.
   *
   * @example
   * const root = new UniConfRoot('temp:');
   * root.xset('home/phone', '555 0147');
   * root.xset('home/baud', 9600);
   * [...new UniConf.XIter(root, '.../phone')].map((cfg) => `${cfg.fullkey()}`); // ['home/phone']
   */
  static get XIter(): typeof UniConfXIter {
    return UniConfXIter;
  }

  /** The base of the sorted iterators, which has their `defcomparator`. */
  static get SortedIterBase(): typeof UniConfSortedIterBase {
    return UniConfSortedIterBase;
  }

  /**
   * As `Iter`, in the order of the keys or of a comparator.
   *
   * @example
   * const root = new UniConfRoot('temp:');
   * for (const name of ['b', 'C', 'a']) root.xset(name, 1);
   * [...new UniConf.SortedIter(root)].map((cfg) => `${cfg.key()}`); // ['a', 'b', 'C']
   */
  static get SortedIter(): typeof UniConfSortedIter {
    return UniConfSortedIter;
  }

  /** As `RecursiveIter`, in the order of the keys or of a comparator. */
  static get SortedRecursiveIter(): typeof UniConfSortedRecursiveIter {
    return UniConfSortedRecursiveIter;
  }

  /** As `XIter`, in the order of the keys or of a comparator. */
  static get SortedXIter(): typeof UniConfSortedXIter {
    return UniConfSortedXIter;
  }

  /**
   * C++'s `=`: makes this a handle to the key of `other`. No value changes. Returns this handle.
   *
   * @throws `ERR_STATE` on a `UniConfRoot`, which always stands for its own tree.
   */
  assign(other: UniConf): this {
    if (!(other instanceof UniConf)) failType('assign', 'a UniConf', other);
    if (this.rootobj() === (this as UniConf)) fail('ERR_STATE', 'assign', 'a root cannot stand for another key');
    checkWritable('assign', this, (handle) => Object.assign(handle, { ...handle }));
    this.shared = other.shared;
    this.fullPath = other.fullPath;
    return this;
  }

  /** The `UniConfRoot` that this handle belongs to, or `null`. */
  rootobj(): UniConfRoot | null {
    return this.shared?.root ?? null;
  }

  /** Whether this handle belongs to no root. */
  isnull(): boolean {
    return this.shared === undefined;
  }

  /** C++'s `[]`: the handle of `key` under this one. Quirk: an empty `key` adds a trailing slash. */
  at(key: UniConfKeyLike): UniConf {
    return this.#handleAt(joinPaths('at', this.fullPath, readPath('at', key)));
  }

  /** Another name for `at`. */
  u(key: UniConfKeyLike): UniConf {
    return this.at(key);
  }

  /** The handle of the empty key. */
  root(): UniConf {
    return this.#handleAt('');
  }

  /** The handle one segment up. The root is its own parent. */
  parent(): UniConf {
    return this.#handleAt(this.fullkey().removelast().path);
  }

  /**
   * This handle's key, from the root or from `top`, as a new one.
   *
   * @throws `ERR_ARGUMENT` if this handle is not at or under `top`.
   */
  fullkey(top: UniConfKeyLike | UniConf = null): UniConfKey {
    return keyAt(top instanceof UniConf ? top.fullPath : readPath('fullkey', top)).subkey(this.#key);
  }

  /** The last segment of this handle's key. */
  key(): UniConfKey {
    return this.#key.last();
  }

  /** The value in a new string, or `defvalue` if the key does not exist. */
  getme(defvalue: WvStringParm = null): WvString {
    const fallback = readText('getme', defvalue);
    const value = this.mountsFor('getme').get(this.#key);
    return value.isnull() ? toWvString(fallback) : value;
  }

  /** The value as `UniConfGen.str2int` reads it, so `yes` is 1; `defvalue` if it is missing or not understood. */
  getmeint(defvalue = 0): number {
    return this.mountsFor('getmeint').str2int(this.getme(), defvalue);
  }

  /**
   * Stores `value`. NULL deletes the key and everything under it. With more arguments, `value` is a `WvString` format.
   *
   * @example
   * const port = new UniConfRoot('temp:').at('port');
   * port.setme('ttyS%s', 2);
   * port.getme().toString(); // 'ttyS2'
   */
  setme(value: WvStringParm, ...args: WvStringParm[]): void {
    this.mountsFor('setme').set(this.#key, args.length > 0 ? new WvString(value, ...args) : value);
  }

  /** Stores an integer, wrapped to 32 bits, in decimal. */
  setmeint(value: number): void {
    this.setme(wrapInteger('setmeint', value, 32, true));
  }

  /** Deletes the key and everything under it. */
  remove(): void {
    this.setme(null);
  }

  /**
   * Copies this key and everything under it to `dst`, which may be in another tree. Keys under `dst` keep their values
   * unless `force` is true. Quirk: `dst` itself takes this key's value either way. A missing key copies nothing.
   *
   * @example
   * const root = new UniConfRoot('temp:');
   * root.xset('home/baud', 9600);
   * root.at('home').copy(root.at('work'), false);
   * root.xgetint('work/baud'); // 9600
   */
  copy(dst: UniConf, force: boolean): void {
    copySubtree(this.copyFor('copy'), readHandle('copy', dst), readBoolean('copy', force));
  }

  /**
   * Replaces `dst`, and everything under it, with this key and everything under that, and then deletes this key. Either
   * may lie inside the other. A missing key moves nothing.
   *
   * @throws `ERR_STATE` if `dst` does not store what it is given. This key is then not deleted.
   * @example
   * const root = new UniConfRoot('temp:');
   * root.xset('old/baud', 9600);
   * root.at('old').move(root.at('new'));
   * [root.xgetint('new/baud'), root.at('old').exists()]; // [9600, false]
   */
  move(dst: UniConf): void {
    moveSubtree(this.copyFor('move'), readHandle('move', dst));
  }

  /**
   * Writes `key = value` and LF for each key under this one, with its full key and no quoting. Empty values are left
   * out unless `everything` is true. `stream` is a Node stream, such as `process.stdout`, or a `WvDynBuf`.
   *
   * @example
   * const root = new UniConfRoot('temp:');
   * root.xset('home/baud', 9600);
   * const out = new WvDynBuf();
   * root.dump(out);
   * out.getstr().toString(); // 'home/baud = 9600\n'
   */
  dump(stream: DumpTarget, everything = false): void {
    dumpSubtree(this.copyFor('dump'), stream, readBoolean('dump', everything));
  }

  /** Hints that this key, and with `recursive` those under it, will be read. As in the original, no mount hears it. */
  prefetch(recursive: boolean): void {
    this.mountsFor('prefetch').prefetch(this.#key, recursive);
  }

  /** `at(key).getme(defvalue)`. */
  xget(key: UniConfKeyLike, defvalue: WvStringParm = null): WvString {
    return this.at(key).getme(defvalue);
  }

  /** `at(key).getmeint(defvalue)`. */
  xgetint(key: UniConfKeyLike, defvalue = 0): number {
    return this.at(key).getmeint(defvalue);
  }

  /** `at(key).setme(value)`. */
  xset(key: UniConfKeyLike, value: WvStringParm): void {
    this.at(key).setme(value);
  }

  /** `at(key).setmeint(value)`. */
  xsetint(key: UniConfKeyLike, value: number): void {
    this.at(key).setmeint(value);
  }

  /** Whether the key has a value, even an empty one. */
  exists(): boolean {
    return this.mountsFor('exists').exists(this.#key);
  }

  /** Whether any key lies under this one. */
  haschildren(): boolean {
    return this.mountsFor('haschildren').haschildren(this.#key);
  }

  /** Whether a generator serves this key, and works. */
  isok(): boolean {
    return this.whichmount()?.isok() ?? false;
  }

  /**
   * Commits all of the root's mounts, whatever this handle's key.
   *
   * @throws `ERR_STATE` if writes were lost because a moniker was unknown, as is a file's name without `ini:`.
   */
  commit(): void {
    this.mountsFor('commit').commit();
  }

  /** Refreshes all of the root's mounts, newest first, up to the first that fails. */
  refresh(): boolean {
    return this.mountsFor('refresh').refresh();
  }

  /** `UniMountGen.mount` at this key: mounts and returns what `moniker` describes, or `null` if it is unknown. */
  mount(moniker: WvStringParm, refresh = true): IUniConfGen | null {
    return this.mountsFor('mount').mount(this.#key, moniker, refresh);
  }

  /** `UniMountGen.mountgen` at this key: mounts `gen`, taking over the caller's reference, and returns it. */
  mountgen<T extends IUniConfGen | null>(gen: T, refresh = true): T {
    return this.mountsFor('mountgen').mountgen(this.#key, gen, refresh);
  }

  /** `UniMountGen.unmount`: removes `gen` from wherever it is mounted, after committing it if `commit` is true. */
  unmount(gen: IUniConfGen | null, commit: boolean): void {
    this.mountsFor('unmount').unmount(gen, commit);
  }

  /** Whether a generator is mounted at exactly this key. */
  ismountpoint(): boolean {
    return this.mountsFor('ismountpoint').ismountpoint(this.#key);
  }

  /** The generator that serves this key, or `null`. If there is one, its mount point is assigned to `mountpoint`. */
  whichmount(mountpoint: UniConfKey | null = null): IUniConfGen | null {
    return this.mountsFor('whichmount').whichmount(this.#key, mountpoint);
  }

  /**
   * Watches this key, and unless `recurse` is false the keys under it. `cookie` is any value, for `del_callback`.
   * Quirk: the deletion of an ancestor is heard too, even if this key did not exist or has just been reported.
   *
   * @example
   * const root = new UniConfRoot('temp:');
   * const changes: string[] = [];
   * root.at('net').add_callback(1, (cfg, key) => changes.push(`${key}`));
   * root.xset('net/dns', '10.0.0.1');
   * changes; // ['', 'dns']
   */
  add_callback(cookie: unknown, callback: UniConfCallback, recurse = true): void {
    checkCallback('add_callback', callback);
    const { root, watches } = this.#live('add_callback');
    watches.add(this.fullPath, {
      cookie,
      isRecursive: readBoolean('add_callback', recurse),
      notify: (watched, rest) => callback(root.#handleAt(watched), keyAt(rest)),
    });
  }

  /** Removes this key's watch that has the same `cookie` and `recurse`, if there is one. */
  del_callback(cookie: unknown, recurse = true): void {
    this.#live('del_callback').watches.remove(this.fullPath, cookie, readBoolean('del_callback', recurse));
  }

  /** A watch that sets `flag.value` to true. */
  add_setbool(flag: Ref<boolean>, recurse = true): void {
    checkRef('add_setbool', flag);
    const raise = (): void => {
      flag.value = true;
    };
    this.add_callback(flag, raise, recurse);
  }

  /** Undoes `add_setbool`. */
  del_setbool(flag: Ref<boolean>, recurse = true): void {
    this.del_callback(flag, recurse);
  }

  /** Keeps the whole root's notifications back, as `UniConfGen.hold_delta` does. */
  hold_delta(): void {
    this.mountsFor('hold_delta').hold_delta();
  }

  /**
   * Ends a hold.
   *
   * @throws `ERR_STATE` if there is none.
   */
  unhold_delta(): void {
    this.mountsFor('unhold_delta').unhold_delta();
  }

  /** Forgets the notifications that were kept back. */
  clear_delta(): void {
    this.mountsFor('clear_delta').clear_delta();
  }

  /** Sends the notifications that were kept back. */
  flush_delta(): void {
    this.mountsFor('flush_delta').flush_delta();
  }

  [Symbol.iterator](): Iterator<UniConf> {
    return new UniConfChildIter(this)[Symbol.iterator]();
  }

  /** @internal */
  mountsFor(fn: string): UniMountGen {
    return this.#live(fn).mounts;
  }

  /** @internal A plain handle to the same key of a tree that works. */
  copyFor(fn: string): UniConf {
    this.#live(fn);
    return this.#handleAt(this.fullPath);
  }

  /** @internal */
  get isLive(): boolean {
    return Boolean(this.shared?.mounts.references);
  }

  /** @internal */
  protected get shared(): SharedTree | undefined {
    return this.#shared;
  }
  /** @internal */
  protected set shared(shared: SharedTree | undefined) {
    this.treeIdentity = shared?.mounts.identity;
    this.#shared = shared;
  }

  /** @internal */
  [INSPECT](): string {
    const mounts = this.shared?.mounts;
    if (!mounts) return `${this.constructor.name}(null)`;
    const label = (): string => `${quoted(this.fullPath)}: ${quoted(valueAt(mounts, this.fullPath))}`;
    return showEntries(this, label, () => descendantsOf(mounts, this.fullPath));
  }

  #live(fn: string): SharedTree {
    const shared = this.shared ?? fail('ERR_STATE', fn, 'the handle belongs to no root');
    shared.mounts.checkLive(fn);
    return shared;
  }

  get #key(): UniConfKey {
    return keyAt(this.fullPath);
  }

  #handleAt(path: string): UniConf {
    const handle = new UniConf(this);
    handle.fullPath = path;
    return handle;
  }
}
