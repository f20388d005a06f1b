import type { ByteBuffer } from '../bytes/byte-buffer.js';
import type { EscapeTable } from './escape-table.js';
import { headLength } from './path.js';
import * as plain from './plain/escape.js';
import * as simd from './simd/escape.js';
import { takesSimd } from './simd/instance.js';

// Measured on V8: from this many bytes, leaving the plain loop pays for the call.
const THRESHOLD = 64;

/** The first index in `start..end` of a byte that `table` replaces, or -1. */
export function findEscaped(bytes: Uint8Array, start: number, end: number, table: EscapeTable): number {
  const rest = start + headLength(end - start, THRESHOLD);
  const index = plain.findEscaped(bytes, start, rest, table);
  if (index >= 0 || rest >= end) return index;
  if (takesSimd(end - rest, THRESHOLD)) return simd.findEscaped(bytes, rest, end, table);
  return plain.findEscaped(bytes, rest, end, table);
}

/** Appends `start..end` to `out` with the replacements of `table`. After `ERR_LIMIT`, `out` has its old length. */
export function appendEscaped(
  out: ByteBuffer,
  bytes: Uint8Array,
  start: number,
  end: number,
  table: EscapeTable,
): void {
  const before = out.length;
  try {
    if (takesSimd(end - start, THRESHOLD)) simd.appendEscaped(out, bytes, start, end, table);
    else plain.appendEscaped(out, bytes, start, end, table);
  } catch (error) {
    out.length = before;
    out.terminate();
    throw error;
  }
}
