import { kernels } from './instance.js';
import { decode, load, unload, WINDOW } from './window.js';

export function encodeHex(
  dest: Uint8Array,
  at: number,
  bytes: Uint8Array,
  start: number,
  end: number,
  upper: boolean,
): void {
  for (let from = start; from < end; from += WINDOW) {
    const length = Math.min(WINDOW, end - from);
    load(bytes, from, length);
    kernels.encodeHex(length, upper);
    unload(dest, at + 2 * (from - start), 2 * length);
  }
}

export function decodeHex(dest: Uint8Array, at: number, bytes: Uint8Array, start: number, end: number): number {
  return decode(dest, at, bytes, start, end, kernels.decodeHex, 2, 1);
}
