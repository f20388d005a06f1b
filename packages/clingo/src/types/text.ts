import type { ByteLike } from '@charstar/core';
import { appendEscaped, borrowBytes, cLength, EscapeTable, moveBytes } from '@charstar/core/dialect';
import { noSpace } from '../errors.js';
import { advance, type cRecorder, MEMORY, record, recordByte } from '../recorder.js';
import { startDraft } from './draft.js';
import { DOUBLE_QUOTE, parseQuote, UNQUOTED } from './quote.js';
import { ValueType } from './value-type.js';

/** A quote, or `e` for escaping. */
type TextFormat = number | 'e';

const ESCAPES: Readonly<Record<number, string>> = { 9: '\\t', 10: '\\n', 13: '\\r', 34: '\\"', 92: '\\\\' };
const BACKSLASH = 0x5c;

let escapes: EscapeTable | undefined;

/** Parses the format of chars and C strings. */
export function parseText(format: string): TextFormat | undefined {
  if (format === 'e') return format;
  return /^[sqQ]?$/.test(format) ? parseQuote(format) : undefined;
}

/** Writes the first `length` of `bytes`, which may lie in the recorder's own memory. */
export function writeText(fn: string, rec: cRecorder, bytes: Uint8Array, length: number, format: TextFormat): boolean {
  if (format === 'e') return writeEscaped(fn, rec, bytes, length);
  if (format === UNQUOTED) return record(rec, bytes, 0, length) || noSpace(rec);
  if (length + 2 > rec.space) return noSpace(rec);
  // The text moves first, because the opening quote could land on it.
  moveBytes(rec[MEMORY], rec.pos + 1, bytes, 0, length);
  recordByte(rec, format);
  advance(rec, length);
  return recordByte(rec, format);
}

function writeEscaped(fn: string, rec: cRecorder, bytes: Uint8Array, length: number): boolean {
  const { space } = rec;
  const reachable = Math.min(length, space);
  // With room for some escapes, since a long draft that grows is allocated twice.
  const draft = startDraft(fn, Math.min(reachable + (reachable >> 3), space));
  escapes ??= new EscapeTable((byte) => ESCAPES[byte] ?? null);
  draft.push(DOUBLE_QUOTE);
  appendEscaped(draft, bytes, 0, reachable, escapes);
  if (draft.length >= space) {
    // Text that is too long leaves a byte for the closing quote only where it stops at a two-byte escape.
    if (!startsEscape(draft.bytes, space - 1)) return noSpace(rec);
    draft.length = space - 1;
  }
  draft.push(DOUBLE_QUOTE);
  return record(rec, draft.bytes, 0, draft.length);
}

/** Whether an odd number of backslashes ends at `index`. */
function startsEscape(escaped: Uint8Array, index: number): boolean {
  let before = index;
  while (escaped[before] === BACKSLASH) before--;
  return (index - before) % 2 === 1;
}

function textType(lengthOf: (bytes: Uint8Array) => number): ValueType {
  return new ValueType({
    parse: parseText,
    read: (fn, value: ByteLike) => borrowBytes(fn, value, 0),
    write: (fn, rec, bytes, format) => writeText(fn, rec, bytes, lengthOf(bytes), format),
  });
}

export const charsType = /* @__PURE__ */ textType((bytes) => bytes.length);
export const cstrType = /* @__PURE__ */ textType(cLength);

/**
 * Writes all of `chars`, NULs too: as it is (`s`, the default), in quotes with nothing escaped (`q`, `Q`), or in
 * double quotes with CR, tab, LF, backslash and `"` escaped as in C (`e`).
 *
 * Returns false and writes nothing for another format (`err` 3) or for lack of room (`err` 1).
 * Quirk: where the room ends inside an escape, `e` drops the rest of the text, closes the quote and returns true.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * const rec = recorder_c_(16);
 * write_chars_c(rec, 'a\tb', 'e');
 * text(rec); // '"a\\tb"'
 */
export function write_chars_c(rec: cRecorder, chars: ByteLike, fmt: ByteLike): boolean {
  return charsType.write('write_chars_c', rec, chars, fmt);
}

/**
 * As {@link write_chars_c}, for a string that ends at its first NUL.
 *
 * @example
 * const rec = recorder_c_(16);
 * write_cstr_c(rec, 'fig\0tree', 'Q');
 * text(rec); // '"fig"'
 */
export function write_cstr_c(rec: cRecorder, cstr: ByteLike, fmt: ByteLike): boolean {
  return cstrType.write('write_cstr_c', rec, cstr, fmt);
}
