import * as plain from './plain/find.js';

/** The first index of `byte` in `start..end`, or -1. Its cost follows the distance to the match. */
export function findByte(bytes: Uint8Array, byte: number, start: number, end: number): number {
  return plain.findByte(bytes, byte, start, end);
}

/** The last index of `byte` in `start..end`, or -1. */
export function findLastByte(bytes: Uint8Array, byte: number, start: number, end: number): number {
  return plain.findLastByte(bytes, byte, start, end);
}

/** The first index in `start..end` of the first `length` bytes of `needle`, or -1. Linear in the worst case. */
export function findBytes(bytes: Uint8Array, start: number, end: number, needle: Uint8Array, length: number): number {
  return plain.findBytes(bytes, start, end, needle, length);
}
