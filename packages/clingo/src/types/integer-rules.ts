import type { Int64 } from '@charstar/core';
import { appendDigits, type ByteBuffer, wrapInteger } from '@charstar/core/dialect';
import type { cRecorder } from '../recorder.js';
import { startDraft } from './draft.js';
import { appendQuote, fitToCell, type Layout, parseLayout, recordInCell } from './layout.js';
import { ValueType } from './value-type.js';

type Bits = 8 | 16 | 32 | 64;

interface IntegerFormat {
  readonly plus: boolean;
  /** The width at which a negative number prints as its two's complement, if it does. */
  readonly complement: Bits | undefined;
  readonly letter: string;
  readonly base: number;
  readonly layout: Layout;
}

const INTEGER = /^(\+?)(0?)([dxXobB]?)/;
const BASES: Readonly<Record<string, number>> = { x: 16, X: 16, o: 8, b: 2, B: 2 };

function parseInteger(format: string, bits: Bits, signed: boolean): IntegerFormat | undefined {
  const [head, plus, zero, letter = ''] = INTEGER.exec(format) as RegExpExecArray;
  const layout = parseLayout(format.slice(head.length));
  const base = BASES[letter] ?? 10;
  const unsigned = zero !== '' && !(signed && base === 10);
  return layout && { plus: plus !== '' && !unsigned, complement: unsigned ? bits : undefined, letter, base, layout };
}

/** Spells each zero digit as the letter o, as the format `b` does. */
export function spellZeros(draft: ByteBuffer): void {
  for (let i = 0; i < draft.length; i++) if (draft.bytes[i] === 0x30) draft.bytes[i] = 0x6f;
}

function writeInteger(fn: string, rec: cRecorder, value: Int64, format: IntegerFormat): boolean {
  const { plus, complement, letter, base, layout } = format;
  const shown = complement === undefined ? value : wrapInteger(fn, value, complement, false);
  const draft = startDraft(fn);
  appendQuote(draft, layout);
  if (shown < 0) draft.push(0x2d);
  else if (plus) draft.push(0x2b);
  appendDigits(draft, shown < 0 ? -shown : shown, base, letter === 'X');
  if (letter === 'b') spellZeros(draft);
  appendQuote(draft, layout);
  return fitToCell(rec, draft, layout) && recordInCell(rec, draft, layout);
}

/** The type of the integers of one width. */
export function integerType(bits: Bits, signed: boolean): ValueType {
  return new ValueType({
    parse: (format: string) => parseInteger(format, bits, signed),
    read: (fn: string, value: Int64) => wrapInteger(fn, value, bits, signed),
    write: writeInteger,
  });
}
