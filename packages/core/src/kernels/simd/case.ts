import { kernels } from './instance.js';
import { INPUT } from './module.generated.js';
import { load, unload, WINDOW } from './window.js';

export function flipCase(bytes: Uint8Array, start: number, end: number, firstLetter: number): void {
  for (let at = start; at < end; at += WINDOW) {
    const length = Math.min(WINDOW, end - at);
    load(bytes, at, length);
    kernels.flipCase(length, firstLetter);
    unload(bytes, at, length, INPUT);
  }
}
