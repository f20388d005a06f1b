import { fail, failType, INSPECT } from '@charstar/core/dialect';
import type { WvString } from '../../strings/string.js';
import type { UniConfIter } from '../generators/iterators.js';
import { asWvString } from '../latin1.js';
import type { UniConf } from './handle.js';

/** Steps through handles: with `rewind`, `next` and `ptr` as in C++, or with `for...of`, which rewinds. */
export abstract class UniConfIterBase implements Iterable<UniConf> {
  readonly #top: UniConf;
  #current: UniConf | undefined;

  /** @internal */
  protected constructor(fn: string, top: UniConf) {
    this.#top = readHandle(fn, top);
  }

  /** Goes to just before the first key. */
  rewind(): void {
    this.restart();
    this.#current = undefined;
  }

  /** Goes to the next key; false if there is none. */
  next(): boolean {
    this.#current = this.advance();
    return this.#current !== undefined;
  }

  /**
   * The current key's handle: C++'s `*i`, `i->` and `i()`.
   *
   * @throws `ERR_STATE` unless the last `next` was true.
   */
  ptr(): UniConf {
    return this.#current ?? fail('ERR_STATE', 'ptr', 'the iterator is not at a key');
  }

  *[Symbol.iterator](): Generator<UniConf> {
    for (this.rewind(); this.next(); ) yield this.ptr();
  }

  /** @internal */
  [INSPECT](): string {
    const current = this.#current ? `, at ${JSON.stringify(`${this.#current.fullkey()}`)}` : '';
    return `${this.constructor.name}(under ${JSON.stringify(`${this.#top.fullkey()}`)}${current})`;
  }

  /** @internal */
  protected get top(): UniConf {
    return this.#top;
  }

  /** @internal */
  protected abstract restart(): void;

  /** @internal */
  protected abstract advance(): UniConf | undefined;
}

/** A copy of a handle parameter, which a later `assign` to the original does not move. */
export function readHandle(fn: string, handle: UniConf): UniConf {
  if (typeof handle?.mountsFor !== 'function') failType(fn, 'a UniConf', handle);
  return handle.copyFor(fn);
}

/** The handles of what a generator's iterator lists. */
abstract class HandleIter extends UniConfIterBase {
  readonly #keys: UniConfIter;

  protected constructor(top: UniConf, kind: 'iterator' | 'recursiveiterator') {
    super(kind, top);
    this.#keys = top.mountsFor(kind)[kind](top.fullkey());
  }

  /** The value that the generator listed with the current key, which saves a `getme`. */
  _value(): WvString {
    return asWvString(this.#keys.value());
  }

  /** @internal */
  protected restart(): void {
    this.#keys.rewind();
  }

  /** @internal */
  protected advance(): UniConf | undefined {
    return this.#keys.next() ? this.top.at(this.#keys.key()) : undefined;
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
