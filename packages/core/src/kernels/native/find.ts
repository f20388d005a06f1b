import { NodeBuffer } from './buffer.js';

/** Buffer's search promises no linear worst case, so it gets only needles whose length is a small constant. */
export const LONGEST_NEEDLE = 64;

function indexOf(bytes: Uint8Array, value: number | Uint8Array, start: number, end: number): number {
  return NodeBuffer.prototype.indexOf.call(end === bytes.length ? bytes : bytes.subarray(0, end), value, start);
}

export function findByte(bytes: Uint8Array, byte: number, start: number, end: number): number {
  return indexOf(bytes, byte, start, end);
}

export function findLastByte(bytes: Uint8Array, byte: number, start: number, end: number): number {
  const index = NodeBuffer.prototype.lastIndexOf.call(bytes.subarray(start, end), byte);
  return index < 0 ? -1 : start + index;
}

export function findBytes(bytes: Uint8Array, start: number, end: number, needle: Uint8Array, length: number): number {
  return length === 0 ? start : indexOf(bytes, needle.subarray(0, length), start, end);
}
