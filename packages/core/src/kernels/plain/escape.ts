import type { ByteBuffer } from '../../bytes/byte-buffer.js';
import { ENTRY_SIZE, type EscapeTable, LENGTH_OFFSET } from '../escape-table.js';

export function findEscaped(bytes: Uint8Array, start: number, end: number, table: EscapeTable): number {
  const { escaped } = table;
  for (let i = start; i < end; i++) if (escaped[bytes[i]] !== 0) return i;
  return -1;
}

export function appendEscaped(
  out: ByteBuffer,
  bytes: Uint8Array,
  start: number,
  end: number,
  table: EscapeTable,
): void {
  const { escaped, entries } = table;
  let dest = out.reserve(end - start);
  let at = out.length;
  for (let i = start; i < end; i++) {
    const byte = bytes[i];
    if (escaped[byte] === 0) {
      dest[at++] = byte;
      continue;
    }
    const entry = byte * ENTRY_SIZE;
    const length = entries[entry + LENGTH_OFFSET];
    out.length = at;
    dest = out.reserve(length + end - i - 1);
    for (let k = 0; k < length; k++) dest[at++] = entries[entry + k];
  }
  out.length = at;
}
