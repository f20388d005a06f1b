import { fail } from '../errors.js';
import { checkLimit, MAX_BYTES } from '../limits.js';

// Measured on V8: below these many bytes, a loop is quicker than `set`, and than `subarray` and `set`.
const SHORT_WHOLE = 12;
const SHORT_PART = 64;

// V8 keeps an array of up to this size on its heap, and `subarray` or `.buffer` moves it off, slowly.
const LARGEST_ON_HEAP = 64;

// Node 20's compiler looks a typed array's methods up afresh at each call, unless they are held in a constant.
const { set, subarray } = Uint8Array.prototype;

/** New zeroed memory. Throws `ERR_LIMIT` past `MAX_BYTES` and a terminator, or when the runtime has no more. */
export function allocate(fn: string, size: number): Uint8Array {
  if (size > MAX_BYTES + 1) checkLimit(fn, 'a size', size, MAX_BYTES);
  try {
    return new Uint8Array(size);
  } catch {
    fail('ERR_LIMIT', fn, `the runtime could not allocate ${size} bytes`);
  }
}

/** Copies `source[start..end]` to `dest` at `at`. The two must not overlap; if they may, use {@link moveBytes}. */
export function copyBytes(dest: Uint8Array, at: number, source: Uint8Array, start: number, end: number): void {
  if (end - start < (end - start === source.length ? SHORT_WHOLE : SHORT_PART))
    copyByLoop(dest, at, source, start, end);
  else set.call(dest, part(source, start, end), at);
}

function copyByLoop(dest: Uint8Array, at: number, source: Uint8Array, start: number, end: number): void {
  let from = start;
  let to = at;
  // Four at a time: V8 does not unroll loops, and checks the arrays afresh on each turn.
  for (; from + 4 <= end; from += 4, to += 4) {
    dest[to] = source[from];
    dest[to + 1] = source[from + 1];
    dest[to + 2] = source[from + 2];
    dest[to + 3] = source[from + 3];
  }
  for (; from < end; from++, to++) dest[to] = source[from];
}

/** `bytes[start..end]` as a *view*, which is `bytes` itself if that is all of it. */
export function part(bytes: Uint8Array, start: number, end: number): Uint8Array {
  return end - start === bytes.length ? bytes : subarray.call(bytes, start, end);
}

const staging = /* @__PURE__ */ new Uint8Array(LARGEST_ON_HEAP);

/** C's `memmove`: as {@link copyBytes}, and right even where source and destination overlap. */
export function moveBytes(dest: Uint8Array, at: number, source: Uint8Array, start: number, end: number): void {
  if (end - start === source.length && end - start >= SHORT_WHOLE) set.call(dest, source, at);
  else movePart(dest, at, source, start, end);
}

function movePart(dest: Uint8Array, at: number, source: Uint8Array, start: number, end: number): void {
  if (end - start < SHORT_PART / 2 || source.length <= LARGEST_ON_HEAP) {
    // Copying twice is cheaper than asking whether the two share memory.
    copyByLoop(staging, 0, source, start, end);
    copyByLoop(dest, at, staging, 0, end - start);
  } else {
    set.call(dest, subarray.call(source, start, end), at);
  }
}

/**
 * As {@link moveBytes}, and then writes a NUL, for which `dest` has room.
 *
 * @example
 * import { moveTerminated } from '@charstar/core/dialect';
 * const dest = Uint8Array.of(9, 9, 9);
 * moveTerminated(dest, 1, Uint8Array.of(104, 105), 0, 1);
 * Array.from(dest); // [9, 104, 0]
 */
export function moveTerminated(dest: Uint8Array, at: number, source: Uint8Array, start: number, end: number): void {
  // A C string mostly fills its array, and moving all of an array needs no view.
  moveBytes(dest, at, source, start, end + 1 === source.length ? end + 1 : end);
  dest[at + end - start] = 0;
}

/** A *copy* of `start..end`, followed by `padding` zeros. Unlike `slice`, it copies a `Buffer` too. */
export function copyOf(bytes: Uint8Array, start: number, end: number, padding = 0): Uint8Array {
  const copy = new Uint8Array(end - start + padding);
  copyBytes(copy, 0, bytes, start, end);
  return copy;
}

/**
 * Whether two arrays share a byte. Arrays from the pool share a `buffer` without doing so.
 *
 * @example
 * import { overlaps } from '@charstar/core/dialect';
 * const bytes = new Uint8Array(4);
 * overlaps(bytes.subarray(0, 2), bytes.subarray(2)); // false
 */
export function overlaps(a: Uint8Array, b: Uint8Array): boolean {
  const gap = b.byteOffset - a.byteOffset;
  return gap < a.length && -gap < b.length && a.buffer === b.buffer;
}
