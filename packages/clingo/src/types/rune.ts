import { BYTES, type ByteLike } from '@charstar/core';
import { decodeSequence, failType } from '@charstar/core/dialect';
import { noSpace } from '../errors.js';
import { type cRecorder, recordAscii } from '../recorder.js';
import { cRune } from '../runes.js';
import { recordHex } from './hex-dump.js';
import { parseQuote } from './quote.js';
import { writeText } from './text.js';
import { ValueType } from './value-type.js';

const NULL_RUNE_CODE = 0xffffffff;

function spellCode(bytes: Uint8Array, format: string): string {
  const code = bytes.length === 0 ? NULL_RUNE_CODE : decodeSequence(bytes, 0, bytes.length);
  if (format === 'html') return `&#${code};`;
  const hex = code.toString(16).toUpperCase();
  return format === 'n' ? `U+${hex.padStart(4, '0')}` : `&#x${hex};`;
}

function writeRune(fn: string, rec: cRecorder, bytes: Uint8Array, format: string | number): boolean {
  if (typeof format === 'number') return writeText(fn, rec, bytes, bytes.length, format);
  if (format !== 'u8') return recordAscii(rec, spellCode(bytes, format)) || noSpace(rec);
  recordHex(rec, bytes, 0, bytes.length, false);
  return true;
}

export const runeType = /* @__PURE__ */ new ValueType({
  parse(format) {
    if (/^[sqQ]?$/.test(format)) return parseQuote(format);
    return /^(?:n|htmlx?|u8)$/.test(format) ? format : undefined;
  },
  read: (fn, value: unknown) => (value instanceof cRune ? value[BYTES]() : failType(fn, 'a cRune', value)),
  write: writeRune,
});

/**
 * Writes `rune` as text (`s`, the default, `q` or `Q`), as its code (`n` gives `U+0E01`, `html` `&#3585;` and
 * `htmlx` `&#xE01;`), or as its bytes in hex (`u8`).
 *
 * Returns false and writes nothing for another format (`err` 3) or for lack of room (`err` 1).
 * Quirks: `u8` writes the digit pairs that fit and returns true, and the null rune's code is 0xFFFFFFFF.
 *
 * @throws `ERR_ARGUMENT` unless `rune` is a `cRune`.
 * @example
 * const rec = recorder_c_(16);
 * write_rune_c(rec, rune_c('€'), 'n');
 * text(rec); // 'U+20AC'
 */
export function write_rune_c(rec: cRecorder, rune: cRune, fmt: ByteLike): boolean {
  return runeType.write('write_rune_c', rec, rune, fmt);
}
