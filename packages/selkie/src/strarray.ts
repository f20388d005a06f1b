import { checkWritable, fail, failType, readInteger, readSize } from '@charstar/core/dialect';
import { checkString, checkTarget, copyString, SelkieString, str_destroy } from './string.js';

// Each entry is a heap object, and a full heap ends the process where `calloc` would only fail.
const MAX_ENTRIES = 0x100000;

const rewrite = (array: strarray): void => {
  const { entries, strings } = array;
  array.entries = entries;
  array.strings = strings;
};

/**
 * A fixed number of strings. `new strarray()` is the zeroed struct, which has none until {@link sa_init}.
 *
 * @example
 * const channels = new strarray();
 * sa_init(channels, 2);
 * sa_create_entry(channels, 0, 4, 'Time');
 * JSON.stringify(channels.strings); // '["Time",null]'
 */
export class strarray {
  /** How many strings there are. */
  entries = 0;
  /** The strings; NULL before {@link sa_init} and after {@link sa_destroy}. */
  strings: SelkieString[] | null = null;

  /** Calls {@link sa_destroy}. */
  [Symbol.dispose](): void {
    sa_destroy(this);
  }
}

/** How many strings `array` holds, once its fields are known to agree. */
export function countEntries(fn: string, array: strarray): number {
  if (!(array instanceof strarray)) failType(fn, 'a strarray', array);
  const { strings } = array;
  if (strings === null) return 0;
  if (!Array.isArray(strings)) failType(fn, 'an array of strings', strings);
  const entries = readSize(fn, array.entries);
  if (entries > strings.length) fail('ERR_BOUNDS', fn, `the array claims ${entries} entries of ${strings.length}`);
  return entries;
}

/** The string at an `index` below {@link countEntries}. */
export function entryAt(fn: string, array: strarray, index: number): SelkieString {
  const entry = array.strings?.[index];
  checkString(fn, entry);
  return entry;
}

function readEntries(fn: string, array: strarray): SelkieString[] {
  const entries: SelkieString[] = [];
  for (let i = 0, count = countEntries(fn, array); i < count; i++) entries.push(entryAt(fn, array, i));
  return entries;
}

/** Destroys what `array` holds and gives it `strings` instead. */
function replaceStrings(fn: string, array: strarray, strings: SelkieString[] | null, entries: number): void {
  const old = readEntries(fn, array);
  checkWritable(fn, array, rewrite);
  for (const entry of old) checkTarget(fn, entry);
  for (const entry of old) str_destroy(entry);
  array.entries = entries;
  array.strings = strings;
}

function initialise(fn: string, array: strarray, entries: number): boolean {
  const count = readInteger(fn, entries);
  if (count < 0 || count > MAX_ENTRIES) return false;
  const strings: SelkieString[] = [];
  while (strings.length < count) strings.push(new SelkieString());
  replaceStrings(fn, array, strings, count);
  return true;
}

/**
 * Makes an array of `entries` zeroed strings.
 *
 * @returns `null` if `entries` is negative or past 1,048,576.
 * @example
 * sa_new(3)?.entries; // 3
 * sa_new(-1); // null
 */
export function sa_new(entries: number): strarray | null {
  const array = new strarray();
  return initialise('sa_new', array, entries) ? array : null;
}

/**
 * Destroys the contents of `dst` and gives it `entries` zeroed strings.
 *
 * @returns `false`, with `dst` unchanged, if `entries` is negative or past 1,048,576.
 * @throws `ERR_ARGUMENT` for a NULL array, unlike the other `sa_` functions.
 * @example
 * sa_init(new strarray(), 3); // true
 */
export function sa_init(dst: strarray, entries: number): boolean {
  return initialise('sa_init', dst, entries);
}

/**
 * Destroys the contents of `dst` and gives it a *copy* of each string of `src`, as `str_copy` makes it.
 * Copying an array onto itself changes nothing.
 *
 * @returns `false`, with `dst` unchanged, if either array is NULL or a string cannot be copied.
 * @example
 * const backup = new strarray();
 * sa_copy(backup, sa_new(2)); // true
 * backup.entries; // 2
 */
export function sa_copy(dst: strarray | null, src: strarray | null): boolean {
  const fn = 'sa_copy';
  if (dst === null || src === null) return false;
  const originals = readEntries(fn, src);
  if (dst === src) return true;
  const copies: SelkieString[] = [];
  for (const original of originals) {
    const copy = new SelkieString();
    if (!copyString(fn, copy, original)) return false;
    copies.push(copy);
  }
  replaceStrings(fn, dst, copies, copies.length);
  return true;
}

/**
 * Destroys the contents of `dst` and hands it the very strings of `src`, which is left zeroed.
 * Moving an array onto itself changes nothing.
 *
 * @returns `false` if either array is NULL.
 * @example
 * const [from, to] = [sa_new(2), new strarray()];
 * sa_move(to, from); // true
 * [to.entries, from?.entries, from?.strings]; // [2, 0, null]
 */
export function sa_move(dst: strarray | null, src: strarray | null): boolean {
  if (dst === null || src === null) return false;
  const entries = countEntries('sa_move', src);
  if (dst === src) return true;
  checkWritable('sa_move', src, rewrite);
  replaceStrings('sa_move', dst, src.strings, entries);
  src.entries = 0;
  src.strings = null;
  return true;
}

/**
 * Destroys each string and zeroes the array. It is never required, may be repeated, and ignores NULL.
 *
 * @example
 * const channels = sa_new(2);
 * sa_destroy(channels);
 * [channels?.entries, channels?.strings]; // [0, null]
 */
export function sa_destroy(sa: strarray | null): void {
  if (sa !== null) replaceStrings('sa_destroy', sa, null, 0);
}
