import { fail, failType } from '@charstar/core/dialect';
import type { WvString } from '../../strings/string.js';
import type { UniConfIter } from '../generators/iterators.js';
import { asWvString } from '../latin1.js';
import type { UniConf } from './handle.js';

/** Steps through handles: with `rewind`, `next` and `ptr` as in C++, or with `for...of`, which rewinds. */
abstract class HandleIter implements Iterable<UniConf> {
  readonly #top: UniConf;
  readonly #keys: UniConfIter;
  #current: UniConf | undefined;

  protected constructor(top: UniConf, kind: 'iterator' | 'recursiveiterator') {
    if (typeof top?.mountsFor !== 'function') failType(kind, 'a UniConf', top);
    this.#top = top;
    this.#keys = top.mountsFor(kind)[kind](top.fullkey());
  }

  /** Goes to just before the first key. */
  rewind(): void {
    this.#keys.rewind();
    this.#current = undefined;
  }

  /** Goes to the next key; false if there is none. */
  next(): boolean {
    this.#current = this.#keys.next() ? this.#top.at(this.#keys.key()) : undefined;
    return this.#current !== undefined;
  }

  /**
   * The current key's handle.
   *
   * @throws `ERR_STATE` unless the last `next` was true.
   */
  ptr(): UniConf {
    return this.#current ?? fail('ERR_STATE', 'ptr', 'the iterator is not at a key');
  }

  /** The value that the generator listed with the current key, which saves a `getme`. */
  _value(): WvString {
    return asWvString(this.#keys.value());
  }

  *[Symbol.iterator](): Generator<UniConf> {
    for (this.rewind(); this.next(); ) yield this.ptr();
  }
}

/** `UniConf.Iter`: the children of `top`. */
export class UniConfChildIter extends HandleIter {
  constructor(top: UniConf) {
    super(top, 'iterator');
  }
}

/** `UniConf.RecursiveIter`: the descendants of `top`, parents first. */
export class UniConfRecursiveIter extends HandleIter {
  constructor(top: UniConf) {
    super(top, 'recursiveiterator');
  }
}
