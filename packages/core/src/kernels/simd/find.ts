import { kernels } from './instance.js';
import { search } from './window.js';

export function findByte(bytes: Uint8Array, byte: number, start: number, end: number): number {
  return search(bytes, start, end, (length) => kernels.findByte(length, byte));
}
