import type { ByteLike, Int64 } from '@charstar/core';
import { fail, failType, INSPECT, readBoolean } from '@charstar/core/dialect';
import type { WvStringParm } from '../parameter.js';
import { WvString } from '../string.js';
import { WvStringListIter, WvStringListSorter } from './iterators.js';
import { joinItems } from './join.js';
import { readElement, showElement, WvLink } from './link.js';
import { addAll, splitAt, splitAtBytes } from './split.js';

const WHITESPACE = ' \t\r\n';
// As many as `console.log` shows of an array.
const MOST_SHOWN = 100;

/**
 * A linked list of `WvString`s, with the methods of the original's `WvList` too. `for...of` visits the elements.
 *
 * `autofree` says that the list owns an element. The flag is kept, but an element that is removed is left to the
 * garbage collector and stays usable, whatever `autofree` and `destroy` say.
 *
 * @example
 * const words = new WvStringList();
 * words.split('GET /index.html  HTTP/1.0');
 * words.popstr().toString(); // 'GET'
 * words.join('|').toString(); // '/index.html|HTTP/1.0'
 */
export class WvStringList {
  readonly #head = new WvLink('WvStringList', this, null, false, null);
  #tail = this.#head;
  #count = 0;

  /** The iterator class: `new WvStringList.Iter(list)`. */
  static get Iter(): typeof WvStringListIter {
    return WvStringListIter;
  }

  /** The sorted iterator class: `new WvStringList.Sorter(list, cmp)`. */
  static get Sorter(): typeof WvStringListSorter {
    return WvStringListSorter;
  }

  /** The link before the first element. */
  get head(): WvLink {
    return this.#head;
  }

  /** The last link; `head` if the list is empty. */
  get tail(): WvLink {
    return this.#tail;
  }

  /** How many elements there are. It takes constant time. */
  count(): number {
    return this.#count;
  }

  /** Whether there are no elements. */
  isempty(): boolean {
    return this.#count === 0;
  }

  /**
   * The first element itself.
   *
   * @throws `ERR_STATE` if the list is empty, or starts with a NULL pointer.
   */
  first(): WvString {
    return this.#head.next?.data ?? fail('ERR_STATE', 'first', 'the list has no first element');
  }

  /** The last element itself, or `null` if the list is empty. */
  last(): WvString | null {
    return this.#tail.data;
  }

  /**
   * Appends a copy of a string, or with more arguments a format as for `do_format`. With a `WvString` and a boolean, it
   * is `add`.
   *
   * @example
   * const list = new WvStringList();
   * list.append('%s=%s', 'port', 80);
   * list.toJSON(); // ['port=80']
   */
  append(strp: WvString | null, autofree: boolean, id?: ByteLike | null): void;
  append(str: WvStringParm, ...args: WvStringParm[]): void;
  append(str: WvStringParm, ...args: (WvStringParm | boolean | undefined)[]): void {
    const [autofree, id = null] = args;
    if (typeof autofree === 'boolean') this.#insert('append', this.#tail, str as WvString, autofree, id as ByteLike);
    else this.add(new WvString(str, ...(args as WvStringParm[])), true);
  }

  /** Appends the object `data` itself, not a copy. `id` is a label for its link. */
  add(data: WvString | null, autofree: boolean, id: ByteLike | null = null): void {
    this.#insert('add', this.#tail, data, autofree, id);
  }

  /** As `add`, at the front. */
  prepend(data: WvString | null, autofree: boolean, id: ByteLike | null = null): void {
    this.#insert('prepend', this.#head, data, autofree, id);
  }

  /**
   * As `add`, behind the link `after`.
   *
   * @throws `ERR_ARGUMENT` if that is not a link of this list.
   */
  add_after(after: WvLink, data: WvString | null, autofree: boolean, id: ByteLike | null = null): void {
    this.#insert('add_after', this.#own('add_after', after), data, autofree, id);
  }

  #insert(fn: string, after: WvLink, data: WvString | null, autofree: boolean, id: ByteLike | null): void {
    const link = new WvLink(fn, this, data, autofree, id);
    link.joinTo(after.next);
    after.joinTo(link);
    if (after === this.#tail) this.#tail = link;
    this.#count++;
  }

  #own(fn: string, link: WvLink): WvLink {
    return link instanceof WvLink && link.isIn(this) ? link : failType(fn, 'a link of this list', link);
  }

  /** Appends a copy of each string of `array`, up to its first NULL. */
  fill(array: readonly (ByteLike | null)[]): void {
    if (!Array.isArray(array)) failType('fill', 'an array of strings', array);
    const items: WvString[] = [];
    for (const entry of array) {
      const item = new WvString(entry);
      if (item.isnull()) break;
      items.push(item);
    }
    addAll('fill', this, items);
  }

  /** Appends the pieces of `s`, as `strcoll_split` does. By default it splits at spaces, tabs, CRs and LFs. */
  split(s: WvStringParm, splitchars: ByteLike | RegExp = WHITESPACE, limit: Int64 = 0): void {
    addAll('split', this, splitAt('split', s, splitchars, limit));
  }

  /** Appends the fields of `s`, as `strcoll_splitstrict` does, with the default of `split`. */
  splitstrict(s: WvStringParm, splitchars: ByteLike = WHITESPACE, limit: Int64 = 0): void {
    addAll('splitstrict', this, splitAtBytes('splitstrict', s, splitchars, limit, true));
  }

  /** The elements with `joinchars` between them. A NULL string counts as empty. */
  join(joinchars: ByteLike = ' '): WvString {
    return joinItems('join', this, joinchars);
  }

  /** Removes the first element and returns its text. An empty list gives an empty string, not NULL. */
  popstr(): WvString {
    const link = this.#head.next;
    if (link === null) return new WvString('');
    this.unlink_first();
    return link.get_autofree() && link.data ? link.data : new WvString(link.data);
  }

  /** Removes every link that holds the very object `data`. */
  unlink(data: WvString | null): void {
    readElement('unlink', data);
    for (let link = this.#head; link.next; ) {
      if (link.next.data === data) this.unlink_after(link);
      else link = link.next;
    }
  }

  /** Removes the first element, if there is one. */
  unlink_first(): void {
    this.unlink_after(this.#head);
  }

  /**
   * Removes the element behind the link `after`, if there is one.
   *
   * @throws `ERR_ARGUMENT` if that is not a link of this list.
   */
  unlink_after(after: WvLink, destroy = true): void {
    readBoolean('unlink_after', destroy);
    const link = this.#own('unlink_after', after).next;
    if (link === null) return;
    after.joinTo(link.next);
    link.leave();
    if (link === this.#tail) this.#tail = after;
    this.#count--;
  }

  /** Removes every element. */
  zap(destroy = true): void {
    readBoolean('zap', destroy);
    while (this.#count > 0) this.unlink_after(this.#head, destroy);
  }

  /** Reverses the order in place. */
  reverse(): void {
    let reversed: WvLink | null = null;
    this.#tail = this.#head.next ?? this.#head;
    for (let link = this.#head.next; link; ) {
      const { next } = link;
      link.joinTo(reversed);
      [reversed, link] = [link, next];
    }
    this.#head.joinTo(reversed);
  }

  /** A hook for subclasses. As in the original, it does nothing and the list never calls it. */
  setup(): void {}

  /** A hook for subclasses, like `setup`. */
  shutdown(): void {}

  /** The destructor: removes every element. */
  [Symbol.dispose](): void {
    this.zap();
  }

  /** The elements that the list has when the loop starts. A NULL pointer comes as a NULL string. */
  [Symbol.iterator](): IterableIterator<WvString> {
    const items: WvString[] = [];
    for (let link = this.#head.next; link; link = link.next) items.push(link.data ?? new WvString());
    return items.values();
  }

  /** The elements as JavaScript strings, with `null` for NULL. */
  toJSON(): (string | null)[] {
    return Array.from(this, (item) => item.toJSON());
  }

  /** The form that `console.log` shows. */
  [INSPECT](): string {
    const shown = [...this].slice(0, MOST_SHOWN).map(showElement);
    if (this.#count > MOST_SHOWN) shown.push(`and ${this.#count - MOST_SHOWN} more`);
    return `${this.constructor.name}(${shown.join(', ')})`;
  }

  /** The elements, by which `toEqual` and `isDeepStrictEqual` compare two lists. */
  get [Symbol.toStringTag](): string {
    return #head in this ? JSON.stringify(Array.from(this, (item) => item[Symbol.toStringTag])) : 'WvStringList';
  }
}
