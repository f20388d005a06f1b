import { BYTES, type ByteLike, type Int64, MAX_BYTES } from '@charstar/core';
import {
  allocatePooled,
  ByteString,
  borrowBytesOrNull,
  byteAt,
  checkWritable,
  cLength,
  copyBytes,
  failType,
  Hidden,
  pooledCString,
  readContent,
  readCString,
  readDestination,
  readSize,
} from '@charstar/core/dialect';

const MEMORY: unique symbol = /* @__PURE__ */ Symbol('memory');
const LENGTH: unique symbol = /* @__PURE__ */ Symbol('length');
const NO_MEMORY = /* @__PURE__ */ new Hidden(null);
const ZERO = /* @__PURE__ */ new Hidden(0);

/**
 * SELKIE's `string`. `new SelkieString()` is the zeroed struct, a NULL string.
 *
 * @example
 * const name = new SelkieString();
 * str_update(name, 4, 'tide_gauge');
 * String(name); // 'tide'
 */
export class SelkieString extends ByteString {
  [LENGTH]: Hidden<number> = ZERO;
  [MEMORY]: Hidden<Uint8Array | null> = NO_MEMORY;

  /** An upper bound on the text's length, and not always that length: see {@link str_new}. */
  get length(): number {
    return this[LENGTH].value;
  }

  set length(length: number) {
    this[LENGTH] = this[LENGTH].with(length);
  }

  /**
   * The terminated text. Each update replaces this array, and never writes to the old one.
   * It may lie in a pool that other strings share, as a small `Buffer` does, so never use its `.buffer` whole.
   */
  get data(): Uint8Array | null {
    return this[MEMORY].value;
  }

  set data(data: Uint8Array | null) {
    this[MEMORY] = this[MEMORY].with(data);
  }

  /** `data` up to its first NUL as a *view*, or `null` without data. */
  [BYTES](): Uint8Array | null {
    return this.data === null ? null : readCString('SelkieString', readDestination('SelkieString', this.data));
  }

  /** Calls {@link str_destroy}. */
  [Symbol.dispose](): void {
    str_destroy(this);
  }
}

export function checkString(fn: string, value: unknown): asserts value is SelkieString {
  if (!(value instanceof SelkieString)) failType(fn, 'a SelkieString', value);
}

const rewrite = (string: SelkieString): void => {
  const { length, data } = string;
  string.length = length;
  string.data = data;
};

/** As {@link checkString}, for a string that the call may change. */
export function checkTarget(fn: string, string: SelkieString): void {
  checkString(fn, string);
  checkWritable(fn, string, rewrite);
}

/** Gives `dest` the declared `length` and a `strncpy` of `source`; or returns `false` and leaves it alone. */
function store(fn: string, dest: SelkieString, length: number, source: Uint8Array | null): boolean {
  let data: Uint8Array | null = null;
  if (length > 0) {
    if (source === null || length > MAX_BYTES) return false;
    data = allocatePooled(fn, byteAt(source, length - 1) === 0 ? length : length + 1);
    copyBytes(data, 0, source, 0, cLength(source, length));
  }
  dest.length = length;
  dest.data = data;
  return true;
}

/** {@link str_copy} for a checked destination. */
export function copyString(fn: string, dest: SelkieString, source: ByteLike | null): boolean {
  if (source === null) return false;
  if (source === dest) return true;
  if (source instanceof SelkieString) {
    const data = source.data === null ? null : readDestination(fn, source.data);
    return storeCopy(fn, dest, readSize(fn, source.length), data);
  }
  const content = readContent(fn, source);
  return storeCopy(fn, dest, content?.length ?? 0, content);
}

/** As {@link store}, but an empty text stays one: a copy has NULL data only if its source has. */
function storeCopy(fn: string, dest: SelkieString, length: number, source: Uint8Array | null): boolean {
  if (length > 0 || source === null) return store(fn, dest, length, source);
  dest.data = allocatePooled(fn, 1);
  dest.length = 0;
  return true;
}

/** {@link str_update} for a checked destination. */
export function updateString(fn: string, dest: SelkieString, len: Int64, src: ByteLike | null): boolean {
  const limit = readSize(fn, len);
  const source = borrowBytesOrNull(fn, src, 0, limit);
  if (source === null || limit === 0) return store(fn, dest, 0, null);
  const length = cLength(source, limit);
  dest.data = pooledCString(fn, source, 0, length);
  dest.length = length;
  return true;
}

/**
 * Makes a string from a terminated *copy* of `ca`, up to its first NUL or `len` bytes.
 *
 * Quirk: `length` is the `len` given, even if the text is shorter, and `data` is padded with zeros to that size.
 * A `len` of 0 gives NULL `data`.
 *
 * @returns `null` if `len` is past 2^30 - 1, or if it is not 0 and `ca` is NULL.
 * @example
 * const unit = str_new(8, 'm/s');
 * [String(unit), unit?.length]; // ['m/s', 8]
 */
export function str_new(len: Int64, ca: ByteLike | null): SelkieString | null {
  const length = readSize('str_new', len);
  const string = new SelkieString();
  return store('str_new', string, length, borrowBytesOrNull('str_new', ca, 0, length)) ? string : null;
}

/**
 * Makes a *copy* of `src`, by the rules of {@link str_copy}.
 *
 * @returns `null` where that fails.
 * @example
 * str_duplicate(str_new(8, 'm/s'))?.length; // 8
 */
export function str_duplicate(src: ByteLike | null): SelkieString | null {
  const string = new SelkieString();
  return copyString('str_duplicate', string, src) ? string : null;
}

/**
 * Replaces `dst` by a *copy* of `src`, whose declared `length` bounds the text and is carried over. The copy has NULL
 * `data` only if `src` has. Any other string may stand in for `src`, and copying a string onto itself changes nothing.
 *
 * @returns `false`, with `dst` unchanged, if either is `null` or {@link str_new} would fail.
 * @example
 * const unit = new SelkieString();
 * str_copy(unit, str_new(3, 'm/s')); // true
 * String(unit); // 'm/s'
 */
export function str_copy(dst: SelkieString | null, src: ByteLike | null): boolean {
  if (dst === null) return false;
  checkTarget('str_copy', dst);
  return copyString('str_copy', dst, src);
}

/**
 * Replaces `str` by a terminated *copy* of `src`, up to its first NUL or `len` bytes. `src` may be `str` itself.
 * Unlike {@link str_new}, it stores the length of the text. A `len` of 0 or a NULL `src` gives NULL `data`.
 *
 * @returns `false` if `str` is NULL.
 * @example
 * const unit = new SelkieString();
 * str_update(unit, 8, 'm/s'); // true
 * unit.length; // 3
 */
export function str_update(str: SelkieString | null, len: Int64, src: ByteLike | null): boolean {
  if (str === null) return false;
  checkTarget('str_update', str);
  return updateString('str_update', str, len, src);
}

/**
 * Zeroes `str`, which can then be used again. It is never required, may be repeated, and ignores NULL.
 *
 * @example
 * const unit = str_new(3, 'm/s');
 * str_destroy(unit);
 * unit?.data; // null
 */
export function str_destroy(str: SelkieString | null): void {
  if (str === null) return;
  checkTarget('str_destroy', str);
  str.length = 0;
  str.data = null;
}
