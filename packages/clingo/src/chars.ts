import { BYTES, type ByteLike } from '@charstar/core';
import {
  ByteString,
  borrowBytes,
  checkBounds,
  cLength,
  equalTexts,
  Hidden,
  keepBytes,
  readCString,
  readDestination,
  readSize,
  sameBytes,
} from '@charstar/core/dialect';

const MEMORY: unique symbol = /* @__PURE__ */ Symbol('memory');

/**
 * A slice of bytes that it does not own. NULs in it are data, and it is never NULL.
 *
 * @example
 * c_c('€').s; // 3
 */
export class cChars extends ByteString {
  /** The length in bytes. */
  s: number;
  [MEMORY]: Hidden<Uint8Array>;

  /** A *view* of all of `bytes`; without them, the empty slice. */
  constructor(bytes: Uint8Array = new Uint8Array(0)) {
    super();
    this[MEMORY] = new Hidden(readDestination('cChars', bytes));
    this.s = bytes.length;
  }

  /**
   * The memory, of which the first `s` bytes are the slice.
   * It may lie in a pool that other strings share, as a small `Buffer` does, so never use its `.buffer` whole.
   */
  get v(): Uint8Array {
    return this[MEMORY].value;
  }

  set v(v: Uint8Array) {
    this[MEMORY] = this[MEMORY].with(v);
  }

  /** The slice as a *view*. Throws `ERR_BOUNDS` if `s` has been set past the end of `v`. */
  [BYTES](): Uint8Array {
    const memory = readDestination('cChars', this.v);
    const length = readSize('cChars', this.s);
    checkBounds('cChars', length, memory.length);
    return length === memory.length ? memory : memory.subarray(0, length);
  }
}

/**
 * The chars of a C string, without its terminator: a *view* of bytes, or a JavaScript string's bytes in pooled memory.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * c_c('fig\0tree').toString(); // 'fig'
 */
export function c_c(cstr: ByteLike): cChars {
  return new cChars(readCString('c_c', keepBytes('c_c', cstr)));
}

/**
 * Chars of length 0.
 *
 * @example
 * empty_chars_c().s; // 0
 */
export function empty_chars_c(): cChars {
  return new cChars();
}

/**
 * Whether all of `chars` equals the C string `cstr`. Chars that hold a NUL equal no C string.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * chars_is_c(c_c('fig'), 'fig'); // true
 * chars_is_c('fig\0', 'fig'); // false
 */
export function chars_is_c(chars: ByteLike, cstr: ByteLike): boolean {
  if (typeof chars === 'string' && typeof cstr === 'string') return equalTexts(chars, cstr) && !chars.includes('\0');
  return equalsCString('chars_is_c', borrowBytes('chars_is_c', chars, 1), cstr);
}

/** Whether all of `bytes` equals `cstr`, of which it reads no more than it needs. */
export function equalsCString(fn: string, bytes: Uint8Array, cstr: ByteLike): boolean {
  const { length } = bytes;
  const other = borrowBytes(fn, cstr, 0, length + 1);
  // The search for an earlier terminator comes last, as only a match needs it.
  const endsAlike = other.length >= length && !other[length];
  return endsAlike && sameBytes(bytes, 0, other, 0, length) && cLength(other, length) === length;
}
