import { takesNative } from './native/buffer.js';
import * as native from './native/find.js';
import { headLength, kernelPath } from './path.js';
import * as plain from './plain/find.js';
import * as simd from './simd/find.js';
import { takesSimd } from './simd/instance.js';

// Measured on V8: from this many bytes, leaving the plain loop pays for the call.
const THRESHOLD = 16;
const NATIVE_THRESHOLD = 12;

/** The first index of `byte` in `start..end`, or -1. Its cost follows the distance to the match. */
export function findByte(bytes: Uint8Array, byte: number, start: number, end: number): number {
  // Node calls its search so cheaply that no plain head pays.
  if (takesNative(bytes, end - start, NATIVE_THRESHOLD)) return native.findByte(bytes, byte, start, end);
  if (end - start < THRESHOLD && kernelPath === 'auto') return plain.findByte(bytes, byte, start, end);
  return findFarByte(bytes, byte, start, end);
}

function findFarByte(bytes: Uint8Array, byte: number, start: number, end: number): number {
  const rest = start + headLength(end - start, THRESHOLD);
  const index = plain.findByte(bytes, byte, start, rest);
  if (index >= 0) return index;
  if (takesSimd(end - rest, 8 * THRESHOLD)) return simd.findByte(bytes, byte, rest, end);
  return plain.findByte(bytes, byte, rest, end);
}

/** The last index of `byte` in `start..end`, or -1. */
export function findLastByte(bytes: Uint8Array, byte: number, start: number, end: number): number {
  const rest = end - headLength(end - start, THRESHOLD);
  const index = plain.findLastByte(bytes, byte, rest, end);
  if (index >= 0 || rest <= start) return index;
  if (takesNative(bytes, rest - start, THRESHOLD)) return native.findLastByte(bytes, byte, start, rest);
  return plain.findLastByte(bytes, byte, start, rest);
}

/** The first index in `start..end` of the first `length` bytes of `needle`, or -1. Linear in the worst case. */
export function findBytes(bytes: Uint8Array, start: number, end: number, needle: Uint8Array, length: number): number {
  if (length <= native.LONGEST_NEEDLE && takesNative(bytes, end - start, 8 * THRESHOLD)) {
    return native.findBytes(bytes, start, end, needle, length);
  }
  return plain.findBytes(bytes, start, end, needle, length);
}
