import type { ByteBuffer } from '../bytes/byte-buffer.js';
import type { EscapeTable } from './escape-table.js';
import * as plain from './plain/escape.js';

/** The first index in `start..end` of a byte that `table` replaces, or -1. */
export function findEscaped(bytes: Uint8Array, start: number, end: number, table: EscapeTable): number {
  return plain.findEscaped(bytes, start, end, table);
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
    plain.appendEscaped(out, bytes, start, end, table);
  } catch (error) {
    out.length = before;
    out.terminate();
    throw error;
  }
}
