import { kernels } from './instance.js';
import { decode, load, unload, WINDOW } from './window.js';

export function encodeBase64(dest: Uint8Array, at: number, bytes: Uint8Array, start: number, end: number): number {
  const total = end - start - ((end - start) % 3);
  for (let done = 0; done < total; done += WINDOW) {
    const length = Math.min(WINDOW, total - done);
    load(bytes, start + done, length);
    kernels.encodeBase64(length);
    unload(dest, at + (done / 3) * 4, (length / 3) * 4);
  }
  return total;
}

export function decodeBase64(dest: Uint8Array, at: number, bytes: Uint8Array, start: number, end: number): number {
  return decode(dest, at, bytes, start, end, kernels.decodeBase64, 4, 3);
}
