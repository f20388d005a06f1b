import type { ByteLike } from '@charstar/core';
import { checkBounds, formatBytes, readDouble } from '@charstar/core/dialect';
import { noSpace } from '../errors.js';
import { advance, type cRecorder, recordAscii } from '../recorder.js';
import { startDraft } from './draft.js';
import { appendQuote, fitToCell, type Layout, parseInt16, parseLayout, recordInCell } from './layout.js';
import { UNQUOTED } from './quote.js';
import { ValueType } from './value-type.js';

interface Printed {
  /** The printf format of the number itself. */
  readonly conversion: string;
  readonly layout: Layout;
}

/** The sign, exponent and mantissa of an IEEE number. */
type Fields = readonly [number, number, number];

const FLOAT = /^(\+?)([feEgGxX])?(?:\.(?!$)([+-]?\d*))?/;
// The original prints into a buffer of this size.
const LONGEST_TEXT = 127;

function parsePrinted(format: string): Printed | undefined {
  const [head, plus, type = 'f', digits = '-1'] = FLOAT.exec(format) as RegExpExecArray;
  const precision = parseInt16(digits);
  const layout = parseLayout(format.slice(head.length));
  if (precision === undefined || layout === undefined) return undefined;
  const letter = type.replace('x', 'a').replace('X', 'A');
  return { conversion: `%${plus}${precision < 0 ? '' : `.${precision}`}${letter}`, layout };
}

function writePrinted(fn: string, rec: cRecorder, value: number, { conversion, layout }: Printed): boolean {
  const number = formatBytes(fn, conversion, [value]);
  const draft = startDraft(fn);
  appendQuote(draft, layout);
  draft.append(number.bytes, 0, number.length);
  appendQuote(draft, layout);
  if (!fitToCell(rec, draft, layout)) return false;
  checkBounds(fn, draft.length, LONGEST_TEXT);
  if (draft.length === LONGEST_TEXT && layout.quote === UNQUOTED) draft.bytes[LONGEST_TEXT - 1] = 0;
  return recordInCell(rec, draft, layout);
}

// As in `write_c_`, a literal piece that does not fit is skipped, and only a number that does not fit is a failure.
function writeFields(rec: cRecorder, [sign, exponent, mantissa]: Fields): boolean {
  const start = rec.pos;
  const piece = (text: string): boolean => recordAscii(rec, text) || noSpace(rec);
  const field = (label: string, value: number): boolean => {
    piece(label);
    return piece(value.toString(16));
  };
  piece('{');
  const written = field(' .sign=', sign) && field(', .exponent=', exponent) && field(', .mantissa=', mantissa);
  if (written) piece(' }');
  else advance(rec, start - rec.pos);
  return written;
}

// Engines choose a NaN's bits freely, so both functions give those of C's NAN.
function doubleFields(value: number): Fields {
  if (Number.isNaN(value)) return [0, 0x7ff, 2 ** 51];
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, value);
  const high = bits.getUint32(0);
  return [high >>> 31, (high >>> 20) & 0x7ff, (high & 0xfffff) * 2 ** 32 + bits.getUint32(4)];
}

function floatFields(value: number): Fields {
  if (Number.isNaN(value)) return [0, 0xff, 2 ** 22];
  const bits = new Uint32Array(Float32Array.of(value).buffer)[0] as number;
  return [bits >>> 31, (bits >>> 23) & 0xff, bits & 0x7fffff];
}

function floatingType(emptyFormat: string, round: (value: number) => number, fields: typeof floatFields): ValueType {
  return new ValueType<Printed | 'dbg', number>({
    parse: (format) => (format === 'dbg' ? format : parsePrinted(format || emptyFormat)),
    read: (fn, value) => round(readDouble(fn, value)),
    write: (fn, rec, value, format) =>
      format === 'dbg' ? writeFields(rec, fields(value)) : writePrinted(fn, rec, value, format),
  });
}

export const doubleType = /* @__PURE__ */ floatingType('g.17', Number, doubleFields);
export const floatType = /* @__PURE__ */ floatingType('g.9', (value) => Math.fround(value), floatFields);

/**
 * Writes `value` in the format `[+][f|e|E|g|G|x|X][.precision][quote][cell]`, with the digits of glibc's printf.
 * The empty format is `g.17`, and `dbg` shows the IEEE fields in hex.
 *
 * Returns false and writes nothing for a format outside that grammar (`err` 3) or for lack of room (`err` 1).
 * Quirks: a cell that does not fit leaves `err` alone; unquoted text of exactly 127 bytes ends in a NUL in place of
 * its last byte; `dbg` skips the labels that do not fit.
 *
 * @throws `ERR_BOUNDS` if more than 127 bytes of text, padding aside, would be written.
 * @throws `ERR_ARGUMENT` unless `value` is a number.
 * @example
 * const rec = recorder_c_(32);
 * write_double_c(rec, 6.25, '+e.1q');
 * text(rec); // "'+6.2e+00'"
 */
export function write_double_c(rec: cRecorder, value: number, fmt: ByteLike): boolean {
  return doubleType.write('write_double_c', rec, value, fmt);
}

/**
 * As {@link write_double_c}, with `value` rounded to 32 bits. The empty format is `g.9`.
 *
 * @example
 * const rec = recorder_c_(32);
 * write_float_c(rec, 0.1, '');
 * text(rec); // '0.100000001'
 */
export function write_float_c(rec: cRecorder, value: number, fmt: ByteLike): boolean {
  return floatType.write('write_float_c', rec, value, fmt);
}
