import type { WvStringParm } from '../../strings/parameter.js';
import type { WvString } from '../../strings/string.js';
import type { UniConfKey, UniConfKeyLike } from '../keys/key.js';
import type { IObject } from './object.js';

/** The UUID of `IUniConfGen`, for `getInterface`. */
export const IUniConfGen_IID = '{7ca76e98-b694-43ca-b056-8b9dde9abe9f}';

/** Hears that `key` may have changed, and its new value: NULL if it was deleted. Both are the callback's to keep. */
export type UniConfGenCallback = (key: UniConfKey, value: WvString) => void;

/** Keys and the values to give them. A NULL value deletes its key. */
export type UniConfPairList = readonly (readonly [key: UniConfKeyLike, value: WvStringParm])[];

/** What the `iterator` of a user's generator must return. Extending `UniConfGen.Iter` adds `for...of`. */
export interface IUniConfIter {
  /** Goes to just before the first key. */
  rewind(): void;
  /** Goes to the next key; false if there is none. */
  next(): boolean;
  /** The current key, relative to the one whose children are listed. */
  key(): UniConfKey;
  /** The current key's value. */
  value(): WvString;
}

/** A source of keys and values. Extend `UniConfGen`, whose methods are documented, to write one. */
export interface IUniConfGen extends IObject {
  add_callback(cookie: unknown, callback: UniConfGenCallback): void;
  del_callback(cookie: unknown): void;
  setcallback<T>(callback: ((key: UniConfKey, value: WvString, userdata: T) => void) | null, userdata?: T): void;
  isok(): boolean;
  commit(): void;
  refresh(): boolean;
  flush_buffers(): void;
  prefetch(key: UniConfKeyLike, recursive: boolean): void;
  get(key: UniConfKeyLike): WvString;
  exists(key: UniConfKeyLike): boolean;
  str2int(s: WvStringParm, defvalue: number): number;
  set(key: UniConfKeyLike, value: WvStringParm): void;
  setv(pairs: UniConfPairList): void;
  haschildren(key: UniConfKeyLike): boolean;
  iterator(key: UniConfKeyLike): IUniConfIter | null;
  recursiveiterator(key: UniConfKeyLike): IUniConfIter | null;
}
