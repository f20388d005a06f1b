import { NodeBuffer } from './buffer.js';

export function orderBytes(a: Uint8Array, b: Uint8Array, start: number, end: number): number {
  return NodeBuffer.prototype.compare.call(a, b, start, end, start, end);
}
