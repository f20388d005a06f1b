import { fail } from '../errors.js';
import { checkLimit, MAX_BYTES } from '../limits.js';

// Measured on V8: below this, a loop is quicker than `subarray` and `set`.
const SHORT = 32;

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
  if (end - start < SHORT) {
    for (let from = start, to = at; from < end; from++, to++) dest[to] = source[from];
  } else {
    dest.set(end - start === source.length ? source : source.subarray(start, end), at);
  }
}

let staging: Uint8Array | undefined;

/** C's `memmove`: as {@link copyBytes}, and right even where source and destination overlap. */
export function moveBytes(dest: Uint8Array, at: number, source: Uint8Array, start: number, end: number): void {
  if (end - start >= SHORT) {
    copyBytes(dest, at, source, start, end);
    return;
  }
  // Copying twice is cheaper than asking for `.buffer`, which makes V8 move a small array off its heap.
  staging ??= new Uint8Array(SHORT);
  copyBytes(staging, 0, source, start, end);
  copyBytes(dest, at, staging, 0, end - start);
}

/** A *copy* of `start..end`, followed by `padding` zeros. Unlike `slice`, it copies a `Buffer` too. */
export function copyOf(bytes: Uint8Array, start: number, end: number, padding = 0): Uint8Array {
  const copy = new Uint8Array(end - start + padding);
  copyBytes(copy, 0, bytes, start, end);
  return copy;
}
