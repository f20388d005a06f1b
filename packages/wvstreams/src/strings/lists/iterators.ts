import { fail, failType, INSPECT, readBoolean } from '@charstar/core/dialect';
import type { WvString } from '../string.js';
import { readElement, showElement, WvLink } from './link.js';
import type { WvStringList } from './list.js';

function readList(fn: string, list: WvStringList): WvStringList {
  return list?.head instanceof WvLink && list.head.isIn(list) ? list : failType(fn, 'a WvStringList', list);
}

/**
 * `WvStringList.Iter`: a position in a list. Call `rewind()`, then `next()` before each element. Where the original
 * would follow a NULL or freed link, a method throws `ERR_STATE`.
 *
 * @example
 * const list = new WvStringList();
 * list.split('a b c');
 * const i = new WvStringList.Iter(list);
 * for (i.rewind(); i.next(); ) if (i.ptr().eq('b')) i.xunlink();
 * list.toJSON(); // ['a', 'c']
 */
export class WvStringListIter {
  readonly #list: WvStringList;
  #link: WvLink | null = null;
  #prev: WvLink | null = null;

  constructor(l: WvStringList) {
    this.#list = readList('WvStringList.Iter', l);
  }

  /** The list. */
  get list(): WvStringList {
    return this.#list;
  }

  /** The same as `cur()`. */
  get link(): WvLink | null {
    return this.#link;
  }

  /** The link before the current one; `null` after `rewind()`. */
  get prev(): WvLink | null {
    return this.#prev;
  }

  /** Moves to before the first element. */
  rewind(): void {
    this.#prev = null;
    this.#link = this.#list.head;
  }

  /** Moves on, and returns the new link, or `null` at the end. */
  next(): WvLink | null {
    this.#prev = this.#live('next', this.#link);
    this.#link = this.#prev.next;
    return this.#link;
  }

  /** The current link: `null` at the end, and before the first `rewind()`. */
  cur(): WvLink | null {
    return this.#link;
  }

  /**
   * The current element itself. It stands for C++'s `*i`, `i()` and `i->` too.
   *
   * @throws `ERR_STATE` if there is none, as before the first `next()` or for a NULL pointer; `vptr()` gives `null` there.
   */
  ptr(): WvString {
    return this.#live('ptr', this.#link).data ?? fail('ERR_STATE', 'ptr', 'there is no element here');
  }

  /** The current element, or `null`. */
  vptr(): WvString | null {
    return this.#live('vptr', this.#link).data;
  }

  /** Moves to the first link that holds the very object `data`, and returns it; or to the end, and returns `null`. */
  find(data: WvString | null): WvLink | null {
    readElement('find', data);
    this.rewind();
    while (this.next() && this.#link?.data !== data);
    return this.#link;
  }

  /** Stays put at the end, or on a link that holds `data`. Quirk: otherwise it is `find`, and starts from the front. */
  find_next(data: WvString | null): WvLink | null {
    readElement('find_next', data);
    return this.#link && this.#live('find_next', this.#link).data !== data ? this.find(data) : this.#link;
  }

  /** Whether the list owns the current element. */
  get_autofree(): boolean {
    return this.#live('get_autofree', this.#link).get_autofree();
  }

  /** Sets whether the list owns the current element. */
  set_autofree(autofree: boolean): void {
    this.#live('set_autofree', this.#link).set_autofree(autofree);
  }

  /** Removes the current element and moves to the one after it. */
  unlink(destroy = true): void {
    const prev = this.#live('unlink', this.#prev);
    this.#list.unlink_after(prev, destroy);
    this.#link = prev.next;
  }

  /** Removes the current element and moves back, so that `next()` gives the one after it. */
  xunlink(destroy = true): void {
    readBoolean('xunlink', destroy);
    if (this.#prev) this.#list.unlink_after(this.#live('xunlink', this.#prev), destroy);
    this.#link = this.#prev;
  }

  #live(fn: string, link: WvLink | null): WvLink {
    if (link === null) fail('ERR_STATE', fn, 'the iterator is not on an element; call rewind() and next()');
    return link.isIn(this.#list) ? link : fail('ERR_STATE', fn, "the iterator's element has been removed");
  }

  /** The form that `console.log` shows. */
  [INSPECT](): string {
    return `WvStringList.Iter(at ${showElement(this.#link?.data ?? null)})`;
  }
}

/** Orders two elements: below 0 if `a` comes first, above 0 if `b` does. */
export type WvStringCompare = (a: WvString, b: WvString) => number;

/**
 * `WvStringList.Sorter`: visits a list's elements in the order of `cmp`, and leaves the list as it is. Equal elements
 * keep their order.
 *
 * @example
 * const list = new WvStringList();
 * list.split('10 9');
 * const i = new WvStringList.Sorter(list, (a, b) => a.num() - b.num());
 * i.rewind();
 * i.next() && i.ptr().toString(); // '9'
 */
export class WvStringListSorter {
  readonly #list: WvStringList;
  #cmp!: WvStringCompare;
  #sorted: WvString[] | null = null;
  #index = -1;

  constructor(list: WvStringList, cmp: WvStringCompare) {
    this.#list = readList('WvStringList.Sorter', list);
    this.cmp = cmp;
  }

  /** The list. */
  get list(): WvStringList {
    return this.#list;
  }

  /** The order that the next `rewind()` uses. */
  get cmp(): WvStringCompare {
    return this.#cmp;
  }
  set cmp(cmp: WvStringCompare) {
    if (typeof cmp !== 'function') failType('WvStringList.Sorter', 'a function that compares', cmp);
    this.#cmp = cmp;
  }

  /** Sorts the elements that the list has now, and moves to before the first. */
  rewind(): void {
    const cmp = this.#cmp;
    this.#sorted = [...this.#list].sort((a, b) => cmp(a, b));
    this.#index = -1;
  }

  /**
   * Moves on, and returns whether there is an element.
   *
   * @throws `ERR_STATE` before the first `rewind()`.
   */
  next(): boolean {
    if (!this.#sorted) fail('ERR_STATE', 'next', 'call rewind() first');
    this.#index++;
    return this.cur();
  }

  /** Whether it is on an element. */
  cur(): boolean {
    return this.#sorted?.[this.#index] !== undefined;
  }

  /**
   * The current element itself.
   *
   * @throws `ERR_STATE` if there is none.
   */
  ptr(): WvString {
    return this.#sorted?.[this.#index] ?? fail('ERR_STATE', 'ptr', 'there is no element here');
  }

  /** The form that `console.log` shows. */
  [INSPECT](): string {
    return `WvStringList.Sorter(at ${showElement(this.#sorted?.[this.#index] ?? null)})`;
  }
}
