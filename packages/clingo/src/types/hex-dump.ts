import type { ByteLike } from '@charstar/core';
import { borrowBytes, copyOf, encodeHex, overlaps } from '@charstar/core/dialect';
import { noSpace } from '../errors.js';
import { advance, type cRecorder, MEMORY, recordAscii, recordByte } from '../recorder.js';
import { ValueType } from './value-type.js';

/** A format of `write_bytes_c`. A line or chunk that never ends has an infinite length. */
export interface DumpFormat {
  readonly upper: boolean;
  readonly line: number;
  readonly counted: boolean;
  readonly chunk: number;
}

const DUMP = /^([xX])?(?:\/(\d+)?(c)?(?:\/(\d+))?)?$/;

/** Parses `[x|X][/[line][c][/chunk]]`. */
export function parseDump(format: string): DumpFormat | undefined {
  const match = DUMP.exec(format);
  if (match === null) return undefined;
  const line = Number(match[2] ?? 24);
  const chunk = Number(match[4] ?? 1);
  if (line > 0xffff || chunk > 0xff) return undefined;
  return { upper: match[1] === 'X', line: line || Infinity, counted: match[3] === 'c', chunk: chunk || Infinity };
}

/** Records the digit pairs of `start..end` that fit, and returns whether all did. The bytes are not the recorder's. */
export function recordHex(rec: cRecorder, bytes: Uint8Array, start: number, end: number, upper: boolean): boolean {
  const count = Math.min(end - start, rec.space >> 1);
  encodeHex(rec[MEMORY], rec.pos, bytes, start, start + count, upper);
  advance(rec, 2 * count);
  return count === end - start;
}

function recordLine(rec: cRecorder, bytes: Uint8Array, start: number, end: number, format: DumpFormat): boolean {
  const { upper, counted, chunk } = format;
  for (let at = start; at < end; at += chunk) {
    if (at > start && !recordByte(rec, 0x20)) return false;
    if (!recordHex(rec, bytes, at, Math.min(at + chunk, end), upper)) return false;
  }
  return !counted || (recordAscii(rec, ' | ') && (recordAscii(rec, String(end)) || noSpace(rec)));
}

/** Writes as much of the dump of `source` as fits. */
export function writeDump(_fn: string, rec: cRecorder, source: Uint8Array, format: DumpFormat): true {
  // A view of the recorder's own memory could be overwritten before it is read.
  const bytes = overlaps(source, rec[MEMORY]) ? copyOf(source, 0, source.length) : source;
  for (let start = 0; start < bytes.length; start += format.line) {
    if (start > 0 && !recordByte(rec, 0x0a)) break;
    if (!recordLine(rec, bytes, start, Math.min(start + format.line, bytes.length), format)) break;
  }
  return true;
}

export const bytesType = /* @__PURE__ */ new ValueType({
  parse: parseDump,
  read: (fn, value: ByteLike) => borrowBytes(fn, value, 0),
  write: writeDump,
});

/**
 * Writes all of `bytes` as hex digits in the format `[x|X][/[line][c][/chunk]]`: `line` bytes to a line (24 unless
 * given) and a space after every `chunk` (1 unless given), where 0 means never. `c` ends each line with a byte count.
 *
 * Returns false only for a format outside that grammar (`err` 3).
 * Quirk: without room it stops early and returns true, setting `err` to 1 only if it stops at a count.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * const rec = recorder_c_(32);
 * write_bytes_c(rec, 'plums', 'X/4c/2');
 * text(rec); // '706C 756D | 4\n73 | 5'
 */
export function write_bytes_c(rec: cRecorder, bytes: ByteLike, fmt: ByteLike): boolean {
  return bytesType.write('write_bytes_c', rec, bytes, fmt);
}
