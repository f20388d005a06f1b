// Writes entries as a file's own are written.
import { trimmed } from '../latin1.js';
import { inDoubleQuotes, NAME, quoteAmongOthers, VALUE } from './field-quoting.js';
import type { EntryLine } from './layout.js';
import type { Line } from './reader.js';
import type { Splice } from './splices.js';

/** The spacing of an entry. */
export interface Spacing {
  readonly indent: string;
  readonly beforeEquals: string;
  readonly afterEquals: string;
  /** Names are padded with spaces to this length. */
  readonly width: number;
}

const USUAL: Spacing = { indent: '', beforeEquals: ' ', afterEquals: ' ', width: 0 };
// Wider than this is no style, and copying it to every new line would make a small file a huge one.
const WIDEST = 80;

const isBlank = (character: string | undefined): boolean => character === ' ' || character === '\t';

function blanksFrom(text: string, start: number): string {
  let end = start;
  while (isBlank(text[end])) end++;
  return text.slice(start, end);
}

export function spacingOf(text: string, model: EntryLine | undefined): Spacing {
  if (!model || model.equals - model.start > WIDEST) return USUAL;
  const indent = blanksFrom(text, model.start);
  let nameEnd = model.equals;
  while (isBlank(text[nameEnd - 1])) nameEnd--;
  const gap = text.slice(nameEnd, model.equals);
  const isPadded = gap.endsWith('  ');
  const beforeEquals = isPadded ? ' ' : gap;
  const hasValue = trimmed(text, model.equals + 1, model.end) !== '';
  const afterEquals = blanksFrom(text, model.equals + 1).slice(0, WIDEST) || (hasValue ? '' : gap.slice(0, 1));
  return { indent, beforeEquals, afterEquals, width: isPadded ? model.equals - model.start - indent.length - 1 : 0 };
}

/** An entry, without its line end. */
export function formatEntry(name: string, value: string, spacing: Spacing): string {
  const start = `${spacing.indent}${quoteAmongOthers(name, NAME).padEnd(spacing.width)}${spacing.beforeEquals}=`;
  return value === '' ? start : start + spacing.afterEquals + quoteAmongOthers(value, VALUE);
}

/** Replaces the value of `entry`, and leaves the space around it. Double quotes stay if they can hold the new one. */
export function replaceValue(text: string, entry: EntryLine, value: string): Splice {
  const old = trimmed(text, entry.equals + 1, entry.end);
  const keepsQuotes = /^"[^"]*"$/.test(old) && !/["\\{}\r\n]/.test(value);
  let written = keepsQuotes ? `"${value}"` : value && quoteAmongOthers(value, VALUE);
  // The line would otherwise read as a header.
  if (written.endsWith(']') && trimmed(text, entry.start, entry.equals).startsWith('[')) {
    written = inDoubleQuotes(value, VALUE);
  }
  if (old !== '') {
    const start = text.indexOf(old[0] as string, entry.equals + 1);
    return { start, end: start + old.length, text: written };
  }
  const gap = blanksFrom(text, entry.equals + 1);
  const start = entry.equals + 1 + gap.length;
  return { start, end: start, text: gap === '' && isBlank(text[entry.equals - 1]) ? ` ${written}` : written };
}

/** The line end of `line`, or the file's first if it has none. The last character of `text` may have been supplied. */
export function lineEndOf(text: string, line: Line | undefined, hasFinalLf: boolean): string {
  const length = hasFinalLf ? text.length : text.length - 1;
  const at = line && line.end < length ? line.end : text.search(/[\r\n]/);
  if (at >= length) return '\n';
  if (text[at] === '\n') return text[at - 1] === '\r' ? '\r\n' : '\n';
  return text[at + 1] === '\n' && at + 1 < length ? '\r\n' : '\r';
}
