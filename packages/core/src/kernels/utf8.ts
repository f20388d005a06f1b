import * as plain from './plain/utf8.js';
import { takesSimd } from './simd/instance.js';
import * as simd from './simd/utf8.js';

// Measured on V8: from this many bytes, leaving the plain loop pays for the call.
const THRESHOLD = 64;

/**
 * How many UTF-8 sequences make up `start..end`, or -1 unless it consists wholly of them. A sequence is an ASCII
 * byte, or a lead byte from C0 to F4 with the continuation bytes that it announces: overlongs and surrogates pass.
 */
export function countSequences(bytes: Uint8Array, start: number, end: number): number {
  if (takesSimd(end - start, THRESHOLD)) return simd.countSequences(bytes, start, end);
  return plain.countSequences(bytes, start, end);
}
