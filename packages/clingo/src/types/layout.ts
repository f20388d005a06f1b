import type { ByteBuffer } from '@charstar/core/dialect';
import { noSpace } from '../errors.js';
import { advance, type cRecorder, MEMORY, record } from '../recorder.js';
import { parseQuote, UNQUOTED } from './quote.js';

/** The quote and the cell with which a number's format ends. */
export interface Layout {
  readonly quote: number;
  /** The cell's size; 0 for no cell. */
  readonly size: number;
  readonly align: string;
  readonly pad: number;
}

const LAYOUT = /^([qQ])?(?:\(([+-]\d*|\d+)([lcr])(.)\))?$/s;

/** Reads a size or precision: a 16-bit decimal, which is 0 without digits. */
export function parseInt16(digits: string): number | undefined {
  const value = Number(digits.replace(/^[+-]$/, ''));
  return value >= -0x8000 && value <= 0x7fff ? value : undefined;
}

/** Parses `[quote][cell]`, which must be all of `format`. */
export function parseLayout(format: string): Layout | undefined {
  const match = LAYOUT.exec(format);
  if (match === null) return undefined;
  const [, quote, digits = '', align = 'l', pad = ' '] = match;
  const size = parseInt16(digits);
  if (size === undefined) return undefined;
  return { quote: parseQuote(quote), size: Math.max(size, 0), align, pad: pad.charCodeAt(0) };
}

/** Appends the layout's quote, if it has one. */
export function appendQuote(draft: ByteBuffer, { quote }: Layout): void {
  if (quote !== UNQUOTED) draft.push(quote);
}

/** Cuts the finished text to its cell and checks for room. Quirk: a cell that does not fit leaves `err` alone. */
export function fitToCell(rec: cRecorder, draft: ByteBuffer, { size }: Layout): boolean {
  if (size === 0) return draft.length <= rec.space || noSpace(rec);
  draft.length = Math.min(draft.length, size);
  return size <= rec.space;
}

/** Records a text that {@link fitToCell} has passed, padded to its cell. */
export function recordInCell(rec: cRecorder, { bytes, length }: ByteBuffer, { size, align, pad }: Layout): boolean {
  if (size === 0) return record(rec, bytes, 0, length);
  const before = align === 'l' ? 0 : align === 'r' ? size - length : (size >> 1) - (length >> 1);
  recordPadding(rec, pad, before);
  record(rec, bytes, 0, length);
  recordPadding(rec, pad, size - length - before);
  return true;
}

function recordPadding(rec: cRecorder, pad: number, count: number): void {
  if (count > 0) rec[MEMORY].fill(pad, rec.pos, rec.pos + count);
  advance(rec, count);
}
