import { fail, failType, INSPECT, parsed, parseInteger, readBoolean, wrapInteger } from '@charstar/core/dialect';
import type { WvStringParm } from '../../strings/parameter.js';
import type { WvString } from '../../strings/string.js';
import { quoted, showEntries } from '../inspect.js';
import { keyAt, readPath, type UniConfKey, type UniConfKeyLike } from '../keys/key.js';
import { childPath, joinPaths } from '../keys/path.js';
import { foldCase, readText, toBytes, toWvString } from '../latin1.js';
import {
  type IUniConfGen,
  IUniConfGen_IID,
  type IUniConfIter,
  type UniConfGenCallback,
  type UniConfPairList,
} from './interface.js';
import { type Entry, EntryIter, entriesOf, UniConfIter, UniConfNullIter, UniListIter } from './iterators.js';
import { Notifier } from './notifier.js';
import { CountedObject } from './object.js';

const TRUE_WORDS = ['true', 'yes', 'on', 'enabled'];
const FALSE_WORDS = ['false', 'no', 'off', 'disabled'];

/**
 * The base of generators. A subclass supplies `get`, `set` and `iterator`, and calls `delta` after each change.
 * Other generators pass it `UniConfKey`s and `WvString`s; direct callers may pass any string.
 *
 * @example
 * class Echo extends UniConfGen {
 *   get(key: UniConfKeyLike) { return new UniConfKey(key).last().printable(); }
 *   set() {}
 *   iterator() { return null; }
 * }
 * new UniConfRoot(new Echo()).xgetint('a/42'); // 42
 */
export abstract class UniConfGen extends CountedObject implements IUniConfGen {
  /** @internal */
  protected readonly notifier: Notifier = new Notifier();

  constructor() {
    super();
    const missing = (['get', 'set', 'iterator'] as const).find((name) => typeof this[name] !== 'function');
    if (missing) fail('ERR_ARGUMENT', 'UniConfGen', `a subclass must define ${missing}`);
  }

  /** The base class of iterators, which adds `for...of` to `rewind`, `next`, `key` and `value`. */
  static get Iter(): typeof UniConfIter {
    return UniConfIter;
  }

  /** The class of iterators that list nothing. */
  static get NullIter(): typeof UniConfNullIter {
    return UniConfNullIter;
  }

  /** `UniListIter`. */
  static get ListIter(): typeof UniListIter {
    return UniListIter;
  }

  /** @internal */
  protected get interfaceId(): string {
    return IUniConfGen_IID;
  }

  /** The value of `key` in a new string, which is NULL if the key does not exist. */
  abstract get(key: UniConfKeyLike): WvString;

  /** Stores `value`. NULL deletes the key and everything under it. */
  abstract set(key: UniConfKeyLike, value: WvStringParm): void;

  /** The children of `key`, in no particular order. Built-in generators never return `null`. */
  abstract iterator(key: UniConfKeyLike): IUniConfIter | null;

  /** Sets each pair in turn, after checking them all. */
  setv(pairs: UniConfPairList): void {
    this.setv_naive(pairs);
  }

  /** Calls `set` for each pair. */
  protected setv_naive(pairs: UniConfPairList): void {
    for (const [key, value] of this.readPairs(pairs)) this.set(key, value);
  }

  /** Whether the generator works. By default, true. */
  isok(): boolean {
    this.checkLive('isok');
    return true;
  }

  /** Makes changes permanent. By default, nothing. */
  commit(): void {
    this.checkLive('commit');
  }

  /** Rereads the source, perhaps dropping uncommitted changes; false on failure. By default, just true. */
  refresh(): boolean {
    this.checkLive('refresh');
    return true;
  }

  /** Sends on whatever the generator has buffered. By default, nothing. */
  flush_buffers(): void {
    this.checkLive('flush_buffers');
  }

  /** Hints that `key`, and with `recursive` its descendants, will be read. By default, nothing. */
  prefetch(key: UniConfKeyLike, recursive: boolean): void {
    this.pathOf('prefetch', key);
    readBoolean('prefetch', recursive);
  }

  /** Whether `key` has a value, even an empty one. By default, it asks `get`. */
  exists(key: UniConfKeyLike): boolean {
    return valueAt(this, this.pathOf('exists', key)) !== null;
  }

  /** Whether any key lies under `key`. By default, it asks `iterator`, with notifications held. */
  haschildren(key: UniConfKeyLike): boolean {
    const path = this.pathOf('haschildren', key);
    return this.notifier.batch(() => !childrenAt(this, path).next().done);
  }

  /**
   * Every key under `key`, relative to it, with parents before their children. By default, it calls `iterator` for
   * each key as it goes.
   *
   * @example
   * const gen = new UniTempGen();
   * gen.set('net/lan/dns', '10.0.0.1');
   * [...gen.recursiveiterator('net')].map(([key]) => `${key}`); // ['lan', 'lan/dns']
   */
  recursiveiterator(key: UniConfKeyLike): UniConfIter {
    const path = this.pathOf('recursiveiterator', key);
    return new EntryIter(() => descendantsAt(this, path));
  }

  /**
   * Reads `s` as C's `strtol` does in base 0, or else as a word in any case: `true`, `yes`, `on` and `enabled` are 1,
   * and `false`, `no`, `off` and `disabled` are 0. Anything else, and NULL, gives `defvalue`.
   * Quirks: text after a number is ignored, a leading 0 means octal, and the result wraps to 32 bits.
   *
   * @example
   * new UniTempGen().str2int('Yes', -1); // 1
   * new UniTempGen().str2int('010 cats', -1); // 8
   */
  str2int(s: WvStringParm, defvalue: number): number {
    this.checkLive('str2int');
    const fallback = wrapInteger('str2int', defvalue, 32, true) as number;
    const text = readText('str2int', s) ?? '';
    const number = parseInteger(toBytes(text), 0, text.length, 0, true);
    if (parsed.end > 0) return wrapInteger('str2int', number, 32, true) as number;
    const word = foldCase(text);
    if (TRUE_WORDS.includes(word)) return 1;
    return FALSE_WORDS.includes(word) ? 0 : fallback;
  }

  /**
   * Calls `callback` for each change, after those added earlier. `cookie` is any value, and names it for
   * `del_callback`. A callback may write, and add or remove callbacks. If one throws, the others still hear every
   * notification, and the first error then comes out of the call that made the change, which stands.
   *
   * @throws `ERR_ARGUMENT` if `cookie` is in use.
   */
  add_callback(cookie: unknown, callback: UniConfGenCallback): void {
    this.checkLive('add_callback');
    checkCallback('add_callback', callback);
    if (this.notifier.has(cookie)) fail('ERR_ARGUMENT', 'add_callback', 'the cookie is in use');
    this.notifier.add(cookie, callback);
  }

  /** Removes the callback that has `cookie`, if there is one. It hears nothing more, not even held notifications. */
  del_callback(cookie: unknown): void {
    this.checkLive('del_callback');
    this.notifier.remove(cookie);
  }

  /** The interface of 2005: one callback, which gets `userdata` too, and which each call replaces. `null` removes it. */
  setcallback<T>(callback: ((key: UniConfKey, value: WvString, userdata: T) => void) | null, userdata?: T): void {
    this.checkLive('setcallback');
    // The notifier serves as a cookie that no user has.
    if (callback === null) {
      this.notifier.remove(this.notifier);
      return;
    }
    checkCallback('setcallback', callback);
    this.notifier.add(this.notifier, (key, value) => callback(key, value, userdata as T));
  }

  /** Tells the callbacks that `key` may have changed: now, or after the hold or the notification under way. */
  delta(key: UniConfKeyLike, value: WvStringParm): void {
    this.notifier.post(this.pathOf('delta', key), readText('delta', value));
  }

  /** As `delta`, but at once, even during a hold. */
  dispatch_delta(key: UniConfKeyLike, value: WvStringParm): void {
    this.notifier.dispatch(this.pathOf('dispatch_delta', key), readText('dispatch_delta', value));
  }

  /** Keeps notifications back, in order and with their repeats, until the matching `unhold_delta`. Holds nest. */
  hold_delta(): void {
    this.checkLive('hold_delta');
    this.notifier.hold();
  }

  /**
   * Ends a hold. Ending the outermost sends what was kept back.
   *
   * @throws `ERR_STATE` if there is no hold.
   */
  unhold_delta(): void {
    this.checkLive('unhold_delta');
    this.notifier.unhold();
  }

  /** Forgets the notifications that were kept back. The holds stay. */
  clear_delta(): void {
    this.checkLive('clear_delta');
    this.notifier.clear();
  }

  /** Sends the notifications that were kept back. The holds stay. */
  flush_delta(): void {
    this.checkLive('flush_delta');
    this.notifier.flush();
  }

  /** @internal */
  [INSPECT](): string {
    if (this.references === 0) return `${this.constructor.name}(released)`;
    return showEntries(
      this,
      () => this.inspectLabel(),
      () => descendantsOf(this, ''),
    );
  }

  /** @internal What `console.log` shows before the keys. */
  protected inspectLabel(): string {
    const value = valueAt(this, '');
    return value ? quoted(value) : '';
  }

  /** @internal Checks that this generator may be used, and reads a key parameter. */
  protected pathOf(fn: string, key: UniConfKeyLike): string {
    this.checkLive(fn);
    return readPath(fn, key);
  }

  /** @internal A checked copy of the parameter of `setv`. */
  protected readPairs(pairs: UniConfPairList): [UniConfKey, WvString][] {
    this.checkLive('setv');
    if (!Array.isArray(pairs)) failType('setv', 'an array of pairs', pairs);
    return Array.from(pairs, (pair) => {
      if (!Array.isArray(pair) || pair.length !== 2) failType('setv', 'a [key, value] pair', pair);
      return [keyAt(readPath('setv', pair[0])), toWvString(readText('setv', pair[1]))];
    });
  }
}

export function checkCallback(fn: string, callback: unknown): void {
  if (typeof callback !== 'function') failType(fn, 'a function', callback);
}

/** What any generator holds at `path`. */
export function valueAt(gen: IUniConfGen, path: string): string | null {
  return readText('get', gen.get(keyAt(path)));
}

/** What any generator lists at `path`. */
export function childrenAt(gen: IUniConfGen, path: string): Generator<Entry> {
  return entriesOf(gen.iterator(keyAt(path)));
}

/** Everything that any generator lists under `path`. */
export function descendantsOf(gen: IUniConfGen, path: string): Generator<Entry> {
  return entriesOf(gen.recursiveiterator(keyAt(path)));
}

// A stack of iterators, since nested `yield*` would make each step cost as much as the depth.
function* descendantsAt(gen: IUniConfGen, top: string): Generator<Entry> {
  const levels = [{ parent: '', rest: childrenAt(gen, top) }];
  for (let level = levels.at(-1); level; level = levels.at(-1)) {
    const step = level.rest.next();
    if (step.done) {
      levels.pop();
      continue;
    }
    const path = childPath(level.parent, step.value[0]);
    const full = joinPaths('recursiveiterator', top, path);
    yield [path, valueAt(gen, full)];
    levels.push({ parent: path, rest: childrenAt(gen, full) });
  }
}
