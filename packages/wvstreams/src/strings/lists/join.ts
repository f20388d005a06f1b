import type { ByteLike } from '@charstar/core';
import { ByteBuffer, cLength, failType, isByteLike, readCString } from '@charstar/core/dialect';
import { borrowParameter, type WvStringParm } from '../parameter.js';
import { builtString, type WvString } from '../string.js';

/** The items of a list, an array or another iterable of strings. */
export function readItems(fn: string, coll: Iterable<WvStringParm>): WvStringParm[] {
  // Strings and bytes are iterable too, but passing one is a slip.
  if (typeof coll?.[Symbol.iterator] !== 'function' || isByteLike(coll))
    failType(fn, 'a WvStringList or an array', coll);
  return [...coll];
}

/** `strcoll_join`, with errors that name `fn`. */
export function joinItems(fn: string, coll: Iterable<WvStringParm>, joinchars: ByteLike): WvString {
  const separator = readCString(fn, joinchars);
  const out = new ByteBuffer(fn);
  for (const [index, item] of readItems(fn, coll).entries()) {
    if (index > 0) out.append(separator);
    const bytes = borrowParameter(fn, item, 0);
    if (bytes) out.append(bytes, 0, cLength(bytes));
  }
  return builtString(out);
}

/**
 * The strings of a list or an array, with all of `joinchars` between them. A NULL string counts as empty.
 * Quirk: the default is a space and a tab, both.
 *
 * @throws `ERR_LIMIT` above `MAX_BYTES`.
 * @example
 * strcoll_join(['a', null, 3], ', ').toString(); // 'a, , 3'
 */
export function strcoll_join(coll: Iterable<WvStringParm>, joinchars: ByteLike = ' \t'): WvString {
  return joinItems('strcoll_join', coll, joinchars);
}
