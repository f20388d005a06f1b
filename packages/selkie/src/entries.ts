import type { ByteLike, Int64 } from '@charstar/core';
import { readInteger } from '@charstar/core/dialect';
import { countEntries, entryAt, type strarray } from './strarray.js';
import { checkTarget, copyString, type SelkieString, str_destroy, updateString } from './string.js';

function findEntry(fn: string, array: strarray | null, index: number): SelkieString | null {
  const position = readInteger(fn, index);
  if (array === null) return null;
  if (position >= countEntries(fn, array) || position < 0) return null;
  const entry = entryAt(fn, array, position);
  checkTarget(fn, entry);
  return entry;
}

/**
 * Replaces the entry at `index` by a *copy* of `str`, as `str_copy` does.
 *
 * @returns `false` if `array` or `str` is `null`, or `index` is outside the array.
 * @example
 * const channels = sa_new(2);
 * sa_set_entry(channels, 1, str_new(5, 'Depth')); // true
 * sa_set_entry(channels, 2, str_new(5, 'Depth')); // false
 */
export function sa_set_entry(array: strarray | null, index: number, str: ByteLike | null): boolean {
  const entry = findEntry('sa_set_entry', array, index);
  return entry !== null && copyString('sa_set_entry', entry, str);
}

/**
 * Replaces the entry at `index` by a *copy* of at most `len` bytes of `src`, as `str_update` does.
 *
 * @returns `false` if `array` is NULL or `index` is outside it.
 * @example
 * const channels = sa_new(2);
 * sa_create_entry(channels, 0, 64, 'Time'); // true
 * channels?.strings?.[0]?.length; // 4
 */
export function sa_create_entry(array: strarray | null, index: number, len: Int64, src: ByteLike | null): boolean {
  const entry = findEntry('sa_create_entry', array, index);
  return entry !== null && updateString('sa_create_entry', entry, len, src);
}

/**
 * Zeroes the entry at `index`. It does nothing if `array` is NULL or `index` is outside it.
 *
 * @example
 * const channels = sa_new(1);
 * sa_create_entry(channels, 0, 4, 'Time');
 * sa_clear_entry(channels, 0);
 * channels?.strings?.[0]?.data; // null
 */
export function sa_clear_entry(array: strarray | null, index: number): void {
  str_destroy(findEntry('sa_clear_entry', array, index));
}
