import type { ByteLike, Ref } from '@charstar/core';
import {
  allocate,
  ByteBuffer,
  borrowBytes,
  borrowBytesOrNull,
  checkBounds,
  checkRef,
  cLength,
  copyBytes,
  fail,
  newCString,
  readSize,
  writePadded,
} from '@charstar/core/dialect';
import { borrowCounted } from './encode.js';

/**
 * A terminated *copy* of the first `len` bytes of `src`, NULs included. With a length of 0, `src` may be NULL.
 *
 * @throws `ERR_BOUNDS` if `len` is past the end of `src`.
 * @example
 * Array.from(memacpy('a\0bc', 3)); // [97, 0, 98, 0]
 */
export function memacpy(src: ByteLike | null, len: number): Uint8Array {
  const length = readSize('memacpy', len);
  return newCString('memacpy', borrowCounted('memacpy', src as ByteLike, length), 0, length);
}

/**
 * A terminated *copy* of a C string.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * Array.from(stracpy('hi')); // [104, 105, 0]
 */
export function stracpy(src: ByteLike): Uint8Array {
  const bytes = borrowBytes('stracpy', src, 0);
  return newCString('stracpy', bytes, 0, cLength(bytes));
}

/**
 * As {@link stracpy}, but NULL gives `null`.
 *
 * @example
 * null_or_stracpy(null); // null
 */
export function null_or_stracpy(src: ByteLike | null): Uint8Array | null {
  const bytes = borrowBytesOrNull('null_or_stracpy', src, 0);
  return bytes && newCString('null_or_stracpy', bytes, 0, cLength(bytes));
}

/**
 * A terminated *copy* of the C strings, joined, up to the first NULL or the last argument.
 *
 * @throws `ERR_ARGUMENT` if the first is NULL.
 * @example
 * text(straconcat('http://', 'host', '/', null)); // 'http://host/'
 */
export function straconcat(str: ByteLike, ...rest: (ByteLike | null)[]): Uint8Array {
  const fn = 'straconcat';
  const joined = new ByteBuffer(fn);
  let bytes: Uint8Array | null = borrowBytes(fn, str, 0);
  for (let next = 0; bytes !== null; next++) {
    joined.append(bytes, 0, cLength(bytes));
    bytes = next < rest.length ? borrowBytesOrNull(fn, rest[next] as ByteLike | null, 0) : null;
  }
  return newCString(fn, joined.bytes, 0, joined.length);
}

/** Replaces the string in `dst` by a copy with `count` of `bytes` at `pos`, or by default at its end. */
function insert(fn: string, dst: Ref<Uint8Array>, bytes: Uint8Array, count: number, pos?: number): Uint8Array {
  checkRef(fn, dst);
  const old = borrowBytes(fn, dst.value, 1);
  const length = cLength(old);
  const at = pos ?? length;
  checkBounds(fn, at, length);
  const longer = allocate(fn, length + count + 1);
  copyBytes(longer, 0, old, 0, at);
  copyBytes(longer, at, bytes, 0, count);
  copyBytes(longer, at + count, old, at, length);
  dst.value = longer;
  return longer;
}

/**
 * Replaces the C string in `dst` by a *copy* with `src` appended. Each call copies all of it, so build a long text in
 * an `ElinksString`.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * const path = ref(stracpy('/usr'));
 * add_to_strn(path, '/bin');
 * text(path.value); // '/usr/bin'
 */
export function add_to_strn(dst: Ref<Uint8Array>, src: ByteLike): void {
  const bytes = borrowBytes('add_to_strn', src, 0);
  insert('add_to_strn', dst, bytes, cLength(bytes));
}

/**
 * Replaces the C string in `dst` by a *copy* with `seqlen` bytes of `seq` inserted at `pos`, and returns that.
 *
 * @throws `ERR_BOUNDS` if `pos` is past the string's end, or `seqlen` past the end of `seq`.
 * @example
 * const url = ref(stracpy('http://host'));
 * text(insert_in_string(url, 4, 's', 1)); // 'https://host'
 */
export function insert_in_string(dst: Ref<Uint8Array>, pos: number, seq: ByteLike, seqlen: number): Uint8Array {
  const fn = 'insert_in_string';
  const count = readSize(fn, seqlen);
  return insert(fn, dst, borrowCounted(fn, seq, count), count, readSize(fn, pos));
}

/**
 * Writes exactly `dst_size` bytes to `dst`, and returns it: as much of `src` as leaves room for a terminator, then NULs.
 *
 * @throws `ERR_BOUNDS` if `dst_size` is 0, or more than `dst` holds.
 * @example
 * text(safe_strncpy(new Uint8Array(4), 'elinks', 4)); // 'eli'
 */
export function safe_strncpy(dst: Uint8Array, src: ByteLike, dst_size: number): Uint8Array {
  const fn = 'safe_strncpy';
  const size = readSize(fn, dst_size);
  if (size === 0) fail('ERR_BOUNDS', fn, 'a size of 0 has no room for the terminator');
  writePadded(fn, dst, borrowBytes(fn, src, 0, size), size);
  dst[size - 1] = 0;
  return dst;
}
