import { byteAt, findByte, isAlphanumeric } from '@charstar/core/dialect';
import type { Writer } from '../types/value-type.js';
import { findType } from './type-names.js';

/** What a placeholder asks for. */
export interface Placeholder {
  /** The type's name. */
  readonly type: Uint8Array;
  /** The format after unescaping, with one character for each byte. */
  readonly format: string;
  /** The built-in writer, if the type is known. */
  readonly writer: Writer | undefined;
}

/** Literal text up to a placeholder or the end, and what ends it. */
export interface Segment {
  readonly source: Uint8Array;
  /** The start and end in `source` of each all-or-nothing piece of the text. */
  readonly pieces: readonly number[];
  readonly ending: Placeholder | 'end' | 'malformed' | 'too large';
}

const LONGEST_FORMAT = 32;
const OPEN = 0x7b;
const CLOSE = 0x7d;
const CARET = 0x5e;
const COLON = 0x3a;

/** Splits a format string at its placeholders. A fault ends the last segment, to be reported when it is reached. */
export function parseTemplate(fn: string, source: Uint8Array): Segment[] {
  const segments: Segment[] = [];
  for (let at = 0; ; ) {
    const pieces: number[] = [];
    at = collectPieces(source, at, pieces);
    const [ending, next] = at < source.length ? parsePlaceholder(fn, source, at + 1) : (['end', at] as const);
    segments.push({ source, pieces, ending });
    if (typeof ending === 'string') return segments;
    at = next;
  }
}

/** Adds the pieces of the text at `start`, and returns the index of the placeholder or end that follows it. */
function collectPieces(source: Uint8Array, start: number, pieces: number[]): number {
  for (let at = start; ; ) {
    const brace = findByte(source, OPEN, at, source.length);
    const end = brace < 0 ? source.length : brace;
    if (end > at) pieces.push(at, end);
    if (byteAt(source, end + 1) !== OPEN) return end;
    pieces.push(end, end + 1);
    at = end + 2;
  }
}

/** Parses the placeholder whose type is at `start`, and gives the index after it too. */
function parsePlaceholder(fn: string, source: Uint8Array, start: number): [Segment['ending'], number] {
  let at = start;
  while (isAlphanumeric(byteAt(source, at))) at++;
  if (at === start) return ['malformed', at];
  const type = source.subarray(start, at);
  if (byteAt(source, at) === COLON) at++;
  let format = '';
  for (; byteAt(source, at) !== CLOSE; at++) {
    if (at >= source.length) return ['malformed', at];
    const next = byteAt(source, at + 1);
    if (source[at] === CARET && (next === CARET || next === CLOSE)) at++;
    if (format.length <= LONGEST_FORMAT) format += String.fromCharCode(byteAt(source, at));
  }
  if (format.length > LONGEST_FORMAT) return ['too large', at];
  return [{ type, format, writer: findType(fn, type)?.compile(format) }, at + 1];
}
