import * as plain from './plain/case.js';
import * as simd from './simd/case.js';
import { takesSimd } from './simd/instance.js';

// Measured on V8: from this many bytes, leaving the plain loop pays for the call.
const THRESHOLD = 96;

/** Lowers the ASCII letters in `start..end`, in place. */
export function lowerCase(bytes: Uint8Array, start: number, end: number): void {
  flipCase(bytes, start, end, 0x41);
}

/** Raises the ASCII letters in `start..end`, in place. */
export function upperCase(bytes: Uint8Array, start: number, end: number): void {
  flipCase(bytes, start, end, 0x61);
}

function flipCase(bytes: Uint8Array, start: number, end: number, firstLetter: number): void {
  if (takesSimd(end - start, THRESHOLD)) simd.flipCase(bytes, start, end, firstLetter);
  else plain.flipCase(bytes, start, end, firstLetter);
}
