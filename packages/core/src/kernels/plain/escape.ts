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
  for (let i = start; i < end; i++) {
    const dest = out.reserve(end - i);
    let at = out.length;
    // This loop makes no call, so V8 need not check its arrays afresh on each turn.
    for (; i < end; i++) {
      const byte = bytes[i];
      if (escaped[byte] !== 0) break;
      dest[at++] = byte;
    }
    out.length = at;
    if (i === end) return;
    const entry = bytes[i] * ENTRY_SIZE;
    out.append(entries, entry, entry + entries[entry + LENGTH_OFFSET]);
  }
}
