import { BYTES, type ByteLike, MAX_BYTES } from '@charstar/core';
import {
  allocatePooled,
  ByteString,
  borrowBytes,
  checkBounds,
  checkLimit,
  checkWritable,
  cLength,
  contentLength,
  copyBytes,
  fail,
  failType,
  Hidden,
  measureCString,
  moveTerminated,
  pooledCString,
  readContent,
  readDestination,
} from '@charstar/core/dialect';
import { countCharacters } from './length.js';

const MEMORY: unique symbol = /* @__PURE__ */ Symbol('memory');
const ALLOCATED: unique symbol = /* @__PURE__ */ Symbol('allocated');
const NO_MEMORY = /* @__PURE__ */ new Hidden(null);
const ZERO = /* @__PURE__ */ new Hidden(0);

/**
 * A growable string that knows its length. `new kstring()` is the zeroed struct, a NULL string, until
 * {@link kstring_create} or {@link kstring_from_cstring} sets it up.
 */
export class kstring extends ByteString {
  /** The length in bytes, without the terminator. */
  length = 0;
  [ALLOCATED]: Hidden<number> = ZERO;
  [MEMORY]: Hidden<Uint8Array | null> = NO_MEMORY;

  /** The size of `data`. It grows by doubling. */
  get allocated(): number {
    return this[ALLOCATED].value;
  }

  set allocated(allocated: number) {
    this[ALLOCATED] = this[ALLOCATED].with(allocated);
  }

  /**
   * The terminated bytes. An append may replace them with larger ones.
   * It may lie in a pool that other strings share, as a small `Buffer` does, so never use its `.buffer` whole.
   */
  get data(): Uint8Array | null {
    return this[MEMORY].value;
  }

  set data(data: Uint8Array | null) {
    this[MEMORY] = this[MEMORY].with(data);
  }

  /** The content as a *view*, which holds until the next append. */
  [BYTES](): Uint8Array | null {
    return dataOf('kstring', this)?.subarray(0, this.length) ?? null;
  }

  /** As {@link kstring_destroy}. */
  [Symbol.dispose](): void {
    kstring_destroy(this);
  }
}

function checkKstring(fn: string, string: kstring): void {
  if (!(string instanceof kstring)) failType(fn, 'a kstring', string);
}

const rewrite = (string: kstring): void => {
  const { length, allocated, data } = string;
  string.length = length;
  string.allocated = allocated;
  string.data = data;
};

function checkTarget(fn: string, string: kstring): void {
  checkKstring(fn, string);
  checkWritable(fn, string, rewrite);
}

/** The memory of `string`, once it is known to hold `length` bytes; `null` if it has none. */
function dataOf(fn: string, string: kstring): Uint8Array | null {
  checkKstring(fn, string);
  const { data, length } = string;
  if (!Number.isInteger(length) || length < 0) failType(fn, "a kstring's length of 0 or more", length);
  checkBounds(fn, length, data === null ? 0 : readDestination(fn, data).length);
  return data;
}

function liveDataOf(fn: string, string: kstring): Uint8Array {
  return dataOf(fn, string) ?? fail('ERR_STATE', fn, 'the kstring has been destroyed, or was never created');
}

function store(string: kstring, data: Uint8Array | null, length: number): void {
  string.data = data;
  string.length = length;
  string.allocated = data?.length ?? 0;
}

function create(fn: string, source: ByteLike, string: kstring): void {
  checkTarget(fn, string);
  const bytes = borrowBytes(fn, source, 0);
  const length = cLength(bytes);
  store(string, pooledCString(fn, bytes, 0, length), length);
}

function append(fn: string, string: kstring, bytes: Uint8Array, count: number): void {
  const old = liveDataOf(fn, string);
  checkWritable(fn, string, rewrite);
  const length = string.length + count;
  const data = length < old.length ? old : grown(fn, old, string.length, length);
  moveTerminated(data, string.length, bytes, 0, count);
  store(string, data, length);
}

/** Memory for `length` bytes and a terminator, which starts with the first `kept` of `old`. */
function grown(fn: string, old: Uint8Array, kept: number, length: number): Uint8Array {
  checkLimit(fn, 'a length', length, MAX_BYTES);
  const data = allocatePooled(fn, Math.min(Math.max(length + 1, 2 * old.length), MAX_BYTES + 1));
  copyBytes(data, 0, old, 0, kept);
  return data;
}

/**
 * Sets up `out_string` as the empty string.
 *
 * @throws `ERR_ARGUMENT` unless `out_string` is a kstring.
 * @example
 * const name = new kstring();
 * kstring_create(name);
 * [name.length, name.allocated]; // [0, 1]
 */
export function kstring_create(out_string: kstring): void {
  create('kstring_create', '', out_string);
}

/**
 * Sets up `out_string` with a *copy* of `source`.
 *
 * @throws `ERR_ARGUMENT` for NULL, and `ERR_LIMIT` past `MAX_BYTES`.
 * @example
 * const name = new kstring();
 * kstring_from_cstring('wall', name);
 * name.toString(); // 'wall'
 */
export function kstring_from_cstring(source: ByteLike, out_string: kstring): void {
  create('kstring_from_cstring', source, out_string);
}

/**
 * Zeroes `string`, which may then be created again. It is never required, and NULL is ignored.
 *
 * @example
 * const name = new kstring();
 * kstring_from_cstring('wall', name);
 * kstring_destroy(name);
 * name.data; // null
 */
export function kstring_destroy(string: kstring | null): void {
  if (string === null) return;
  checkTarget('kstring_destroy', string);
  store(string, null, 0);
}

/**
 * The length in bytes of any string, and of a kstring in constant time; 0 for NULL and for a zeroed kstring.
 *
 * @example
 * kstring_length(null); // 0
 */
export function kstring_length(string: ByteLike | null): number {
  if (typeof string === 'string') return measureCString('kstring_length', string);
  if (!(string instanceof kstring)) return readContent('kstring_length', string)?.length ?? 0;
  return dataOf('kstring_length', string) === null ? 0 : string.length;
}

/**
 * The length in characters of any string, as `string_utf8_length` counts them; 0 for NULL and for a zeroed kstring.
 *
 * @example
 * const name = new kstring();
 * kstring_from_cstring('naïve', name);
 * kstring_utf8_length(name); // 5
 */
export function kstring_utf8_length(string: ByteLike | null): number {
  const fn = 'kstring_utf8_length';
  const data = string instanceof kstring ? dataOf(fn, string) : readContent(fn, string);
  return data === null ? 0 : countCharacters(data);
}

/**
 * Appends `s`, which may be the string's own data, in amortised time proportional to `s`.
 * Earlier views of `data` may keep the old content.
 *
 * @throws `ERR_STATE` for a zeroed kstring, `ERR_ARGUMENT` for NULL, and `ERR_LIMIT` past `MAX_BYTES`.
 * @example
 * const name = new kstring();
 * kstring_from_cstring('wall', name);
 * kstring_append_str(name, '.png');
 * name.toString(); // 'wall.png'
 */
export function kstring_append_str(string: kstring, s: ByteLike): void {
  const bytes = borrowBytes('kstring_append_str', s, 0);
  append('kstring_append_str', string, bytes, cLength(bytes));
}

/**
 * As {@link kstring_append_str}, for `string` itself or any other string. A string object's NULs are data.
 *
 * @example
 * const name = new kstring();
 * kstring_from_cstring('ab', name);
 * kstring_append_kstring(name, name);
 * name.toString(); // 'abab'
 */
export function kstring_append_kstring(string: kstring, other: ByteLike): void {
  const fn = 'kstring_append_kstring';
  if (other instanceof kstring) {
    append(fn, string, liveDataOf(fn, other), other.length);
  } else {
    const bytes = borrowBytes(fn, other, 0);
    append(fn, string, bytes, contentLength(other, bytes));
  }
}
