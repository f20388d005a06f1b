import { part } from '../../bytes/copy.js';
import { heap, memory } from './instance.js';
import { INPUT, OUTPUT } from './module.generated.js';

/** How many bytes go through WebAssembly memory at a time: a multiple of 3 and of 64 that stays in the cache. */
export const WINDOW = 24576;

/** Copies `length` bytes at `start` into the input window. */
export function load(bytes: Uint8Array, start: number, length: number, window: number = INPUT): void {
  memory.set(part(bytes, start, start + length), window);
}

/** Copies the first `length` bytes of the output to `dest` at `at`. */
export function unload(dest: Uint8Array, at: number, length: number, window: number = OUTPUT): void {
  dest.set(new Uint8Array(heap, window, length), at);
}

/** The next window of a kernel that may stop early. Windows grow, so its cost follows the distance covered. */
export function growingWindow(done: number, total: number, first = 1024): number {
  return Math.min(total - done, first + 3 * done, WINDOW);
}

/** Runs a search of the input window over `start..end`: the index of the first hit, or -1. */
export function search(bytes: Uint8Array, start: number, end: number, find: (length: number) => number): number {
  for (let at = start; at < end; ) {
    const length = growingWindow(at - start, end - start);
    load(bytes, at, length);
    const hit = find(length);
    if (hit < length) return at + hit;
    at += length;
  }
  return -1;
}

/** Runs a decoder that turns each `group` digits into `yields` bytes, and returns how many digits it read. */
export function decode(
  dest: Uint8Array,
  at: number,
  bytes: Uint8Array,
  start: number,
  end: number,
  decodeWindow: (length: number) => number,
  group: number,
  yields: number,
): number {
  let done = 0;
  while (done < end - start) {
    // Digits that fill the caller's plain head are rarely wrapped into lines, so the first window is larger.
    const length = growingWindow(done, end - start, 2048);
    load(bytes, start + done, length);
    const groups = Math.floor(decodeWindow(length) / group);
    unload(dest, at + (done / group) * yields, groups * yields);
    done += groups * group;
    if (groups * group < length) break;
  }
  return done;
}
