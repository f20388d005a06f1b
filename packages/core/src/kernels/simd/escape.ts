import type { ByteBuffer } from '../../bytes/byte-buffer.js';
import { MAX_BYTES } from '../../limits.js';
import type { EscapeTable } from '../escape-table.js';
import { kernels, memory } from './instance.js';
import { CLASSES, ENTRIES } from './module.generated.js';
import { load, search, unload, WINDOW } from './window.js';

let loaded: EscapeTable | undefined;

function loadTable(table: EscapeTable): void {
  if (table === loaded) return;
  loaded = table;
  memory.set(table.entries, ENTRIES);
  memory.set(table.classes, CLASSES);
}

export function findEscaped(bytes: Uint8Array, start: number, end: number, table: EscapeTable): number {
  loadTable(table);
  return search(bytes, start, end, kernels.findEscaped);
}

export function appendEscaped(
  out: ByteBuffer,
  bytes: Uint8Array,
  start: number,
  end: number,
  table: EscapeTable,
): void {
  loadTable(table);
  for (let at = start; at < end; at += WINDOW) {
    const length = Math.min(WINDOW, end - at);
    load(bytes, at, length);
    const written = kernels.escapeAll(length);
    // When it must grow, it grows once: by what this window predicts for the rest, and a little more.
    if (out.length + written >= out.bytes.length) {
      out.reserve(Math.min(Math.ceil((end - at) * (written / length + 0.05)), MAX_BYTES - out.length));
    }
    unload(out.reserve(written), out.length, written);
    out.length += written;
  }
}
