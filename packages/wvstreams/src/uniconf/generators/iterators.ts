import { fail, failType, INSPECT } from '@charstar/core/dialect';
import type { WvStringParm } from '../../strings/parameter.js';
import { WvString } from '../../strings/string.js';
import { quoted, showEntries } from '../inspect.js';
import { keyAt, readPath, type UniConfKey, type UniConfKeyLike } from '../keys/key.js';
import { KeyNode } from '../keys/key-node.js';
import { asWvString, readText, toWvString } from '../latin1.js';
import type { IUniConfGen, IUniConfIter } from './interface.js';

/** A relative path and its value. */
export type Entry = readonly [path: string, value: string | null];

/**
 * The base of iterators, exported as `UniConfGen.Iter`. Use `rewind`, `next`, `key` and `value` as in C++, or
 * `for...of`, which rewinds and gives `[key, value]` pairs.
 */
export abstract class UniConfIter implements IUniConfIter, Iterable<[UniConfKey, WvString]> {
  abstract rewind(): void;
  abstract next(): boolean;
  abstract key(): UniConfKey;
  abstract value(): WvString;

  *[Symbol.iterator](): Generator<[UniConfKey, WvString]> {
    for (this.rewind(); this.next(); ) yield [this.key(), this.value()];
  }
}

/** `UniConfGen.NullIter`: it lists nothing. Its key is empty and its value NULL. */
export class UniConfNullIter extends UniConfIter {
  rewind(): void {}

  next(): boolean {
    return false;
  }

  key(): UniConfKey {
    return keyAt('');
  }

  value(): WvString {
    return new WvString();
  }

  /** @internal */
  [INSPECT](): string {
    return `${this.constructor.name}(empty)`;
  }
}

/** An iterator over whatever `source` gives after each rewind. */
export class EntryIter extends UniConfIter {
  readonly #source: () => Iterable<Entry>;
  #rest: Iterator<Entry> | undefined;
  #current: Entry | undefined;

  /** @internal */
  constructor(source: () => Iterable<Entry>) {
    super();
    this.#source = source;
  }

  /** Goes to just before the first key, where a new iterator is too. */
  rewind(): void {
    this.#rest = undefined;
    this.#current = undefined;
  }

  /** Goes to the next key; false if there is none. */
  next(): boolean {
    this.#rest ??= this.#source()[Symbol.iterator]();
    this.#current = this.#rest.next().value;
    return this.#current !== undefined;
  }

  /**
   * The current key, as a new one.
   *
   * @throws `ERR_STATE` unless the last `next` was true, as does `value`.
   */
  key(): UniConfKey {
    return keyAt(this.#entry('key')[0]);
  }

  /** The current value, in a new string. */
  value(): WvString {
    return toWvString(this.#entry('value')[1]);
  }

  /** @internal */
  [INSPECT](): string {
    return showEntries(this, () => (this.#current ? `at ${quoted(this.#current[0])}` : ''), this.#source);
  }

  #entry(fn: string): Entry {
    return this.#current ?? fail('ERR_STATE', fn, 'the iterator is not at a key');
  }
}

/**
 * An iterator over a list of keys that you fill: the easy way to write a generator's `iterator`.
 *
 * @example
 * const list = new UniListIter(new UniTempGen());
 * list.add('baud', 57600);
 * [...list].map(([key, value]) => `${key}=${value}`); // ['baud=57600']
 */
export class UniListIter extends EntryIter {
  readonly #gen: IUniConfGen | null;
  readonly #entries: Entry[];

  /** `gen` is asked for the value of each key that was added without one. It gains no reference. */
  constructor(gen: IUniConfGen | null = null) {
    if (gen !== null && typeof gen.get !== 'function') failType('UniListIter', 'a generator or null', gen);
    const entries: Entry[] = [];
    super(() => entries);
    this.#gen = gen;
    this.#entries = entries;
  }

  /** Adds a key at the end. Quirk: without a value, `gen.get(key)` is used, although listed keys are relative. */
  add(key: UniConfKeyLike, value: WvStringParm = null): void {
    this.#entries.push([readPath('add', key), readText('add', value)]);
  }

  /** Adds every key and value of `source`. */
  autofill(source: IUniConfIter): void {
    if (source === null) failType('autofill', 'an iterator', source);
    for (const entry of [...entriesOf(source)]) this.#entries.push(entry);
  }

  override value(): WvString {
    const value = super.value();
    return value.isnull() && this.#gen ? asWvString(this.#gen.get(this.key())) : value;
  }
}

/** Steps through any generator's iterator. */
export function* entriesOf(iter: IUniConfIter | null): Generator<Entry> {
  if (iter === null) return;
  if (![iter?.rewind, iter?.next, iter?.key, iter?.value].every((method) => typeof method === 'function')) {
    failType('iterator', 'an iterator or null', iter);
  }
  for (iter.rewind(); iter.next(); ) yield [readPath('key', iter.key()), readText('value', iter.value())];
}

/** An iterator over a fixed list. */
export function iterOver(entries: readonly Entry[]): UniConfIter {
  return new EntryIter(() => entries);
}

/** Any generator's iterator, as one that is never `null` and works with `for...of`. */
export function asIter(iter: IUniConfIter | null): UniConfIter {
  return iter instanceof UniConfIter ? iter : new EntryIter(() => entriesOf(iter));
}

/** The first of `entries` with each name. */
export function* withoutRepeats(entries: Iterable<Entry>): Generator<Entry> {
  const seen = new KeyNode('', null);
  for (const entry of entries) {
    if (seen.child(entry[0])) continue;
    seen.add(entry[0], null);
    yield entry;
  }
}
