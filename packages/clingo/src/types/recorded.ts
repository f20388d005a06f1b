import type { ByteLike } from '@charstar/core';
import { type cRecorder, recordedBytes } from '../recorder.js';
import { parseDump, writeDump } from './hex-dump.js';
import { parseText, writeText } from './text.js';
import { ValueType } from './value-type.js';

const RECORDED = /^(?:(cs|bs)\/?(.*))?$/s;

export const recordedType = /* @__PURE__ */ new ValueType({
  parse(format) {
    const match = RECORDED.exec(format);
    if (match === null) return undefined;
    const [, type, rest = ''] = match;
    return type === 'bs' ? parseDump(rest) : parseText(rest);
  },
  read: recordedBytes,
  write: (fn, rec, bytes, format) =>
    typeof format === 'object' ? writeDump(fn, rec, bytes, format) : writeText(fn, rec, bytes, bytes.length, format),
});

/**
 * Writes what `source` has recorded, which may be `rec` itself. The format is empty, or `cs` or `bs`, an optional
 * `/`, and then a format of `write_chars_c` or `write_bytes_c`, whose results and quirks it shares.
 *
 * @throws `ERR_ARGUMENT` unless `source` is a recorder.
 * @example
 * const rec = recorder_c_(32);
 * record_chars_c(rec, 'ok');
 * write_recorded_c(rec, rec, 'bs/X');
 * text(rec); // 'ok6F 6B'
 */
export function write_recorded_c(rec: cRecorder, source: cRecorder, fmt: ByteLike): boolean {
  return recordedType.write('write_recorded_c', rec, source, fmt);
}
