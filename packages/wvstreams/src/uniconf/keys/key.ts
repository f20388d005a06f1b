import { BYTES, type Int64 } from '@charstar/core';
import { ByteString, fail, failType, readInteger } from '@charstar/core/dialect';
import type { WvStringParm } from '../../strings/parameter.js';
import type { WvString } from '../../strings/string.js';
import { readText, toBytes, toWvString } from '../latin1.js';
import { UniConfKeyIter } from './key-iterator.js';
import {
  comparePaths,
  hasTrailingSlash,
  isWildcard,
  joinPaths,
  matchesPattern,
  parsePath,
  pathUnder,
  segmentsOf,
  withoutTrailingSlash,
} from './path.js';

/** A key parameter: a `UniConfKey`, or anything that its constructor takes. */
export type UniConfKeyLike = UniConfKey | WvStringParm;

/**
 * A path in a UniConf tree: segments between slashes, compared without regard to ASCII case. Empty segments are
 * dropped, except that a trailing slash counts as one. `.` and `..` are ordinary names.
 *
 * @example
 * const key = new UniConfKey('/Net//lan/gateway');
 * key.toString(); // 'Net/lan/gateway'
 * key.removelast().eq('net/LAN'); // true
 */
export class UniConfKey extends ByteString {
  // The state is private, behind accessors, so that freezing the object cannot break a call midway.
  #path = '';

  /**
   * The key that `text` spells; NULL gives the empty key. With `tail`, the two are joined as by `append`.
   *
   * @throws `ERR_LIMIT` for more than `MAX_KEY_DEPTH` segments, as does every call that takes or builds a key.
   */
  constructor(text: UniConfKeyLike = null, tail?: UniConfKeyLike) {
    super();
    if (text !== null) this.path = readPath('UniConfKey', text);
    if (tail !== undefined) this.append(tail);
  }

  /** The root. Each read of this constant and of the other two gives a new key, so that no caller can change it. */
  static get EMPTY(): UniConfKey {
    return new UniConfKey();
  }

  /** `*`, which stands for one segment. */
  static get ANY(): UniConfKey {
    return keyAt('*');
  }

  /** `...`, which stands for any number of segments. */
  static get RECURSIVE_ANY(): UniConfKey {
    return keyAt('...');
  }

  /** The class of iterators over a key's segments. */
  static get Iter(): typeof UniConfKeyIter {
    return UniConfKeyIter;
  }

  /** C++'s `=`. Returns this key. */
  assign(other: UniConfKeyLike): this {
    this.path = readPath('assign', other);
    return this;
  }

  /**
   * Adds the segments of `other` at the end. Quirk: an empty `other` adds a trailing slash.
   *
   * @example
   * const key = new UniConfKey('a');
   * key.append('');
   * key.toString(); // 'a/'
   */
  append(other: UniConfKeyLike): void {
    this.path = joinPaths('append', this.path, readPath('append', other));
  }

  /** Adds the non-empty segments of `other` at the start. */
  prepend(other: UniConfKeyLike): void {
    const head = readPath('prepend', other);
    this.path = this.path === '' ? withoutTrailingSlash(head) : joinPaths('prepend', head, this.path);
  }

  /** Removes the first `count` segments from this key and returns them. */
  pop(count: Int64 = 1): UniConfKey {
    const end = readInteger('pop', count);
    const head = this.#slice(0, end);
    this.path = this.#slice(end, Infinity).path;
    return head;
  }

  /** How many segments there are. A trailing slash counts as one. */
  numsegments(): number {
    return segmentsOf(this.path).length;
  }

  /** Whether this is the root. */
  isempty(): boolean {
    return this.path === '';
  }

  /** Whether the last segment is empty. */
  hastrailingslash(): boolean {
    return hasTrailingSlash(this.path);
  }

  /** Whether any segment is `*` or `...`. */
  iswild(): boolean {
    return segmentsOf(this.path).some(isWildcard);
  }

  /** The segments joined by slashes, in a new string. */
  printable(): WvString {
    return toWvString(this.path);
  }

  /**
   * The printable form with its terminator, as a *copy*.
   *
   * @example
   * text(new UniConfKey('/a//b').cstr()); // 'a/b'
   */
  cstr(): Uint8Array {
    return toBytes(`${this.path}\0`);
  }

  /**
   * A new key of the segments from `start` up to, but not including, `end`. Both are clamped.
   *
   * @example
   * new UniConfKey('a/b/c').range(1, 9).toString(); // 'b/c'
   */
  range(start: Int64, end: Int64): UniConfKey {
    return this.#slice(readInteger('range', start), readInteger('range', end));
  }

  /** A new key of the segment at `index`; empty if there is none. */
  segment(index: Int64): UniConfKey {
    const start = readInteger('segment', index);
    return this.#slice(start, start + 1);
  }

  /** A new key of the first `count` segments. */
  first(count: Int64 = 1): UniConfKey {
    return this.#slice(0, readInteger('first', count));
  }

  /** A new key of the last `count` segments. */
  last(count: Int64 = 1): UniConfKey {
    return this.#slice(this.numsegments() - readInteger('last', count), Infinity);
  }

  /** A new key without the first `count` segments. */
  removefirst(count: Int64 = 1): UniConfKey {
    return this.#slice(readInteger('removefirst', count), Infinity);
  }

  /** A new key without the last `count` segments. */
  removelast(count: Int64 = 1): UniConfKey {
    return this.#slice(0, this.numsegments() - readInteger('removelast', count));
  }

  #slice(start: number, end: number): UniConfKey {
    return keyAt(segmentsOf(this.path).slice(Math.max(start, 0), Math.max(end, 0)).join('/'));
  }

  /**
   * Negative, zero or positive: compares lower-cased segments byte by byte, and puts a key before those under it.
   *
   * @example
   * new UniConfKey('a/z').compareto('A-b') < 0; // true
   */
  compareto(other: UniConfKeyLike): number {
    return comparePaths(this.path, readPath('compareto', other));
  }

  /** C++'s `==`. */
  eq(other: UniConfKeyLike): boolean {
    return this.compareto(other) === 0;
  }

  /** C++'s `!=`. */
  ne(other: UniConfKeyLike): boolean {
    return this.compareto(other) !== 0;
  }

  /** C++'s `<`. */
  lt(other: UniConfKeyLike): boolean {
    return this.compareto(other) < 0;
  }

  /**
   * Whether `other` is this key or lies under it. This key's trailing slash does not count. If so, what `other` has
   * beyond this key is assigned to `subkey`.
   *
   * @example
   * const rest = new UniConfKey();
   * new UniConfKey('a').suborsame('A/b/c', rest); // true
   * rest.toString(); // 'b/c'
   */
  suborsame(other: UniConfKeyLike, subkey?: UniConfKey): boolean {
    if (subkey !== undefined) checkKeyTarget('suborsame', subkey);
    const rest = pathUnder(this.path, readPath('suborsame', other));
    if (subkey && rest !== null) subkey.path = rest;
    return rest !== null;
  }

  /**
   * A new key of what `other` has beyond this key.
   *
   * @throws `ERR_ARGUMENT` unless `suborsame(other)`.
   * @example
   * new UniConfKey('net').subkey('NET/lan/dns').toString(); // 'lan/dns'
   */
  subkey(other: UniConfKeyLike): UniConfKey {
    const rest = pathUnder(this.path, readPath('subkey', other));
    return keyAt(rest ?? fail('ERR_ARGUMENT', 'subkey', 'the other key is not at or under this one'));
  }

  /**
   * Whether this key fits `pattern`, in which `*` stands for one segment and `...` for any number.
   * Quirk: a wildcard that follows an ordinary segment stands only for itself.
   *
   * @example
   * new UniConfKey('a/b/c').matches('.../c'); // true
   * new UniConfKey('a/b').matches('a/*'); // false
   */
  matches(pattern: UniConfKeyLike): boolean {
    return matchesPattern(this.path, readPath('matches', pattern));
  }

  /** The printable form, as a *copy*. */
  [BYTES](): Uint8Array {
    return toBytes(this.path);
  }

  /** @internal */
  get path(): string {
    return this.#path;
  }
  /** @internal */
  set path(path: string) {
    this.#path = path;
  }
}

/** Reads a key parameter. */
export function readPath(fn: string, key: UniConfKeyLike): string {
  return key instanceof UniConfKey ? key.path : parsePath(fn, readText(fn, key) ?? '');
}

/** Checks a `UniConfKey &` out-parameter. */
export function checkKeyTarget(fn: string, key: UniConfKey): void {
  if (!(key instanceof UniConfKey)) failType(fn, 'a UniConfKey to assign to', key);
}

/** A new key, from a path that is known to be well formed. */
export function keyAt(path: string): UniConfKey {
  const key = new UniConfKey();
  key.path = path;
  return key;
}
