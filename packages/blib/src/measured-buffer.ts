import { BYTES, type ByteLike } from '@charstar/core';
import {
  allocatePooled,
  ByteString,
  borrowBytes,
  checkBounds,
  cLength,
  copyBytes,
  Hidden,
  readDestination,
  readSize,
} from '@charstar/core/dialect';

const MEMORY: unique symbol = /* @__PURE__ */ Symbol('memory');
const NO_MEMORY = /* @__PURE__ */ new Hidden(null);

/**
 * blib's `String`: bytes and their count. `new MeasuredBuffer()` is the zeroed struct, a NULL string.
 *
 * @example
 * const name = hallocString('PATH');
 * name.length; // 4
 * String(name); // 'PATH'
 */
export class MeasuredBuffer extends ByteString {
  /** How many bytes of `buffer` are content. A terminator is not counted. */
  length = 0;
  [MEMORY]: Hidden<Uint8Array | null> = NO_MEMORY;

  /**
   * The memory, which need not be terminated.
   * It may lie in a pool that other strings share, as a small `Buffer` does, so never use its `.buffer` whole.
   */
  get buffer(): Uint8Array | null {
    return this[MEMORY].value;
  }

  set buffer(buffer: Uint8Array | null) {
    this[MEMORY] = this[MEMORY].with(buffer);
  }

  /** The first `length` bytes of `buffer` as a *view*, or `null` without a buffer. */
  [BYTES](): Uint8Array | null {
    const length = measure('MeasuredBuffer', this);
    return this.buffer === null ? null : this.buffer.subarray(0, length);
  }
}

/** The `length` of `string`, once its buffer is known to hold that much. */
export function measure(fn: string, string: Pick<MeasuredBuffer, 'length' | 'buffer'>): number {
  const length = readSize(fn, string.length);
  checkBounds(fn, length, string.buffer === null ? 0 : readDestination(fn, string.buffer).length);
  return length;
}

/** A string that holds a copy of `length` bytes from `start`, in zeroed memory of `size` bytes. */
export function copyToMeasured(
  fn: string,
  bytes: Uint8Array,
  start: number,
  length: number,
  size: number,
): MeasuredBuffer {
  const string = new MeasuredBuffer();
  string.length = length;
  const buffer = allocatePooled(fn, size);
  copyBytes(buffer, 0, bytes, start, start + length);
  string[MEMORY] = new Hidden(buffer);
  return string;
}

function allocateString(fn: string, text: ByteLike): MeasuredBuffer {
  const bytes = borrowBytes(fn, text, 0);
  const length = cLength(bytes);
  return copyToMeasured(fn, bytes, 0, length, length + 1);
}

/**
 * Makes a string from a terminated *copy* of `text`, up to its first NUL.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * Array.from(vallocString('hi').buffer ?? []); // [104, 105, 0]
 */
export function vallocString(text: ByteLike): MeasuredBuffer {
  return allocateString('vallocString', text);
}

/**
 * The same as {@link vallocString}: in C the two differ only in their allocator.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * hallocString('hi').length; // 2
 */
export function hallocString(text: ByteLike): MeasuredBuffer {
  return allocateString('hallocString', text);
}
