import { failType } from '@charstar/core/dialect';
import { checkCallback } from '../generators/generator.js';
import type { UniConfKeyLike } from '../keys/key.js';
import { sortKeyOf } from '../keys/path.js';
import type { UniConf } from './handle.js';
import { readHandle, UniConfChildIter, UniConfIterBase, UniConfRecursiveIter } from './iterators.js';
import { UniConfXIter } from './pattern-iterator.js';

/** Negative if `a` comes before `b`, positive if after, and zero if either will do. */
export type UniConfComparator = (a: UniConf, b: UniConf) => number;

/** `UniConf.SortedIterBase`. A sorted iterator collects and sorts its keys at each `rewind`. */
export abstract class UniConfSortedIterBase extends UniConfIterBase {
  readonly #source: Iterable<UniConf>;
  readonly #comparator: UniConfComparator | undefined;
  #rest: Iterator<UniConf> | undefined;

  protected constructor(fn: string, top: UniConf, source: Iterable<UniConf>, comparator?: UniConfComparator) {
    super(fn, top);
    if (comparator !== undefined) checkCallback(fn, comparator);
    this.#source = source;
    this.#comparator = comparator;
  }

  /** The default order: that of `compareto` on the full keys. */
  static defcomparator(a: UniConf, b: UniConf): number {
    return readHandle('defcomparator', a).fullkey().compareto(readHandle('defcomparator', b).fullkey());
  }

  /** @internal */
  protected restart(): void {
    this.#rest = this.#sorted().values();
  }

  /** @internal */
  protected advance(): UniConf | undefined {
    this.#rest ??= this.#sorted().values();
    return this.#rest.next().value;
  }

  #sorted(): UniConf[] {
    const comparator = this.#comparator;
    if (comparator) return [...this.#source].sort((a, b) => checkOrder(comparator(a, b)));
    return Array.from(this.#source, (handle) => ({ handle, order: sortKeyOf(handle.fullkey().path) }))
      .sort((a, b) => (a.order < b.order ? -1 : Number(a.order > b.order)))
      .map(({ handle }) => handle);
  }
}

function checkOrder(order: number): number {
  return typeof order === 'number' ? order : failType('rewind', 'a number from the comparator', order);
}

/** `UniConf.SortedIter`: the children of `top`, in order. */
export class UniConfSortedIter extends UniConfSortedIterBase {
  constructor(top: UniConf, comparator?: UniConfComparator) {
    super('SortedIter', top, new UniConfChildIter(top), comparator);
  }
}

/** `UniConf.SortedRecursiveIter`: the descendants of `top`, in order. */
export class UniConfSortedRecursiveIter extends UniConfSortedIterBase {
  constructor(top: UniConf, comparator?: UniConfComparator) {
    super('SortedRecursiveIter', top, new UniConfRecursiveIter(top), comparator);
  }
}

/** `UniConf.SortedXIter`: what `UniConf.XIter` gives, in order. */
export class UniConfSortedXIter extends UniConfSortedIterBase {
  constructor(top: UniConf, pattern: UniConfKeyLike, comparator?: UniConfComparator) {
    super('SortedXIter', top, new UniConfXIter(top, pattern), comparator);
  }
}
