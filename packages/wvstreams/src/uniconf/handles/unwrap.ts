import type { WvStringParm } from '../../strings/parameter.js';
import type { WvString } from '../../strings/string.js';
import { UniConfGen } from '../generators/generator.js';
import { EntryIter, type UniConfIter } from '../generators/iterators.js';
import { checkInner, Link } from '../generators/nesting.js';
import { keyAt, type UniConfKeyLike } from '../keys/key.js';
import { pathUnder } from '../keys/path.js';
import { readText } from '../latin1.js';
import type { UniConf } from './handle.js';
import { readHandle, UniConfChildIter, UniConfRecursiveIter } from './iterators.js';

/**
 * A generator whose root is a handle's key, so that a part of one tree can be mounted in another. It does not own that
 * tree. Mounting it in the same one throws `ERR_ARGUMENT`.
 *
 * @example
 * const system = new UniConfRoot('temp:');
 * new UniConfRoot(new UniUnwrapGen(system.at('net'))).xset('dns', '10.0.0.1');
 * system.xget('net/dns').toString(); // '10.0.0.1'
 */
export class UniUnwrapGen extends UniConfGen {
  #bound: { readonly top: UniConf; readonly link: Link };

  constructor(inner: UniConf) {
    super();
    this.#bound = this.#bind('UniUnwrapGen', inner);
  }

  /** The handle. */
  inner(): UniConf {
    return this.#handle('inner', '');
  }

  /** Changes the handle, without notifying. */
  setinner(inner: UniConf): void {
    this.checkLive('setinner');
    const { link } = this.#bound;
    this.#bound = this.#bind('setinner', inner);
    link.detach();
  }

  get(key: UniConfKeyLike): WvString {
    return this.#handle('get', key).getme();
  }

  set(key: UniConfKeyLike, value: WvStringParm): void {
    this.#handle('set', key).setme(value);
  }

  override exists(key: UniConfKeyLike): boolean {
    return this.#handle('exists', key).exists();
  }

  override haschildren(key: UniConfKeyLike): boolean {
    return this.#handle('haschildren', key).haschildren();
  }

  override prefetch(key: UniConfKeyLike, recursive: boolean): void {
    this.#handle('prefetch', key).prefetch(recursive);
  }

  iterator(key: UniConfKeyLike): UniConfIter {
    return listing(this.#handle('iterator', key), UniConfChildIter);
  }

  override recursiveiterator(key: UniConfKeyLike): UniConfIter {
    return listing(this.#handle('recursiveiterator', key), UniConfRecursiveIter);
  }

  override isok(): boolean {
    return this.#handle('isok', '').isok();
  }

  /** Commits the handle's whole tree. */
  override commit(): void {
    this.#handle('commit', '').commit();
  }

  /** Refreshes the handle's whole tree. */
  override refresh(): boolean {
    return this.#handle('refresh', '').refresh();
  }

  protected override destroy(): void {
    this.#bound.link.detach();
  }

  #bind(fn: string, inner: UniConf): { top: UniConf; link: Link } {
    const top = readHandle(fn, inner);
    const mounts = top.mountsFor(fn);
    const { path } = top.fullkey();
    checkInner(fn, this, mounts);
    const link = new Link(this, mounts, (key, value) => {
      const rest = pathUnder(path, key.path);
      if (rest !== null) this.delta(keyAt(rest), value);
    });
    return { top, link };
  }

  #handle(fn: string, key: UniConfKeyLike): UniConf {
    const path = this.pathOf(fn, key);
    return path === '' ? this.#bound.top.copyFor(fn) : this.#bound.top.at(keyAt(path));
  }
}

function listing(top: UniConf, Iter: new (top: UniConf) => Iterable<UniConf>): UniConfIter {
  const handles = new Iter(top);
  return new EntryIter(function* () {
    for (const handle of handles) yield [handle.fullkey(top).path, readText('value', handle.getme())];
  });
}
