import type { ByteLike } from '@charstar/core';
import {
  type ByteBuffer,
  borrowBytes,
  borrowBytesOrNull,
  checkBounds,
  copyOf,
  moveTerminated,
  readSize,
} from '@charstar/core/dialect';
import { commit, type ElinksString, open, rollBack } from './string.js';

// Node 20's compiler inlines this getter only if it is held in a constant.
const byteOffset = /* @__PURE__ */ findByteOffset();

function findByteOffset(): () => number {
  return Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Uint8Array.prototype), 'byteOffset')
    ?.get as () => number;
}

/** Appends some form of the first `length` of `bytes` to `out`. */
export type Encoder = (out: ByteBuffer, bytes: Uint8Array, length: number) => void;

/** Appends the first `length` of `bytes`, which may be the string's own, as they are. */
export function appendVerbatim(fn: string, string: ElinksString, bytes: Uint8Array, length: number): ElinksString {
  const out = open(fn, string);
  moveTerminated(out.reserve(length), out.length, bytes, 0, length);
  out.length += length;
  return commit(string, out);
}

/** `bytes`; or a copy, if the first `length` of them reach into the room that appending to `out` overwrites. */
export function safeToAppend(out: ByteBuffer, bytes: Uint8Array, length: number): Uint8Array {
  const memory = out.bytes;
  const shift = byteOffset.call(bytes) - byteOffset.call(memory);
  const first = Math.max(out.length - shift, 0);
  // Asking for `.buffer` makes V8 move a small array off its heap, so first compare a byte that the two would share.
  const overlaps = first < length && bytes[first] === memory[first + shift] && bytes.buffer === memory.buffer;
  return overlaps ? copyOf(bytes, 0, length) : bytes;
}

/** Appends the first `length` of `bytes`, which may be the string's own, through `encode`: wholly or not at all. */
export function appendBytes(
  fn: string,
  string: ElinksString,
  bytes: Uint8Array,
  length: number,
  encode: Encoder,
): ElinksString {
  const out = open(fn, string);
  try {
    encode(out, safeToAppend(out, bytes, length), length);
  } catch (error) {
    rollBack(string);
    throw error;
  }
  return commit(string, out);
}

/** As {@link appendBytes}, for a user's pointer and length. */
export function appendCounted(
  fn: string,
  string: ElinksString,
  src: ByteLike,
  len: number,
  encode: Encoder,
): ElinksString {
  const length = readSize(fn, len);
  return appendBytes(fn, string, borrowCounted(fn, src, length), length, encode);
}

/** Borrows a user's pointer, which must reach `length` bytes. With a length of 0 it may be NULL. */
export function borrowCounted(fn: string, src: ByteLike, length: number): Uint8Array {
  const bytes = length > 0 ? borrowBytes(fn, src, 0, length) : (borrowBytesOrNull(fn, src, 0, 0) ?? new Uint8Array());
  checkBounds(fn, length, bytes.length);
  return bytes;
}
