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
    // V8 checks the arrays afresh after a call, so these loops make none, and on each turn, so one takes four bytes.
    for (; i + 4 <= end; i += 4, at += 4) {
      const a = bytes[i];
      const b = bytes[i + 1];
      const c = bytes[i + 2];
      const d = bytes[i + 3];
      if ((escaped[a] | escaped[b] | escaped[c] | escaped[d]) !== 0) break;
      dest[at] = a;
      dest[at + 1] = b;
      dest[at + 2] = c;
      dest[at + 3] = d;
    }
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
