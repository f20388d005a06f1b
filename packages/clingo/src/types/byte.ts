import type { ByteLike, Char, Int64 } from '@charstar/core';
import { appendDigits, readChar, wrapInteger } from '@charstar/core/dialect';
import { noSpace } from '../errors.js';
import { type cRecorder, record, recordByte } from '../recorder.js';
import { startDraft } from './draft.js';
import { spellZeros } from './integer-rules.js';
import { parseQuote, UNQUOTED } from './quote.js';
import { ValueType } from './value-type.js';

function wrapToByte(fn: string, value: Int64): number {
  return wrapInteger(fn, value, 8, false) as number;
}

function writeByte(fn: string, rec: cRecorder, byte: number, letter: string): boolean {
  const draft = startDraft(fn);
  // A ninth bit keeps the leading zeros; its own digit is left out.
  appendDigits(draft, 0x100 + byte, letter === 'b' || letter === 'B' ? 2 : 16, letter === 'X');
  if (letter === 'b') spellZeros(draft);
  return record(rec, draft.bytes, 1, draft.length);
}

function writeChar(_fn: string, rec: cRecorder, byte: number, quote: number): boolean {
  if (quote === UNQUOTED) return recordByte(rec, byte) || noSpace(rec);
  return (recordByte(rec, quote) && recordByte(rec, byte) && recordByte(rec, quote)) || noSpace(rec);
}

export const byteType = /* @__PURE__ */ new ValueType({
  parse: (format) => (/^[xXbB]?$/.test(format) ? format : undefined),
  read: wrapToByte,
  write: writeByte,
});

export const charType = /* @__PURE__ */ new ValueType({
  parse: (format) => (/^[cqQ]?$/.test(format) ? parseQuote(format) : undefined),
  read: (fn, value: Char) => (typeof value === 'string' ? readChar(fn, value) : wrapToByte(fn, value)),
  write: writeChar,
});

/**
 * Writes `value`, wrapped to a byte, as two hex digits (`x`, the default, or `X`) or eight binary ones (`b`, `B`).
 *
 * Returns false and writes nothing for another format (`err` 3) or for lack of room.
 * Quirks: lack of room leaves `err` alone, and `b` spells zeros as the letter `o`.
 *
 * @throws `ERR_ARGUMENT` unless `value` is an integer.
 * @example
 * const rec = recorder_c_(8);
 * write_byte_c(rec, 11, 'b');
 * text(rec); // 'oooo1o11'
 */
export function write_byte_c(rec: cRecorder, value: Int64, fmt: ByteLike): boolean {
  return byteType.write('write_byte_c', rec, value, fmt);
}

/**
 * Writes `value`, wrapped to a byte, as it is (`c`, the default) or in quotes (`q`, `Q`).
 *
 * Returns false for another format (`err` 3) or for lack of room (`err` 1). Quirk: the bytes that fitted stay.
 *
 * @throws `ERR_ARGUMENT` unless `value` is an integer or one ASCII character.
 * @example
 * const rec = recorder_c_(8);
 * write_char_c(rec, 'k', 'Q');
 * text(rec); // '"k"'
 */
export function write_char_c(rec: cRecorder, value: Char, fmt: ByteLike): boolean {
  return charType.write('write_char_c', rec, value, fmt);
}
