import { FormatCache } from '../format-cache.js';
import { FormatReader, integerBits } from '../format-reader.js';
import { checkLimit, MAX_FIELD_WIDTH } from '../limits.js';

export const LEFT = 1;
export const PLUS = 2;
export const SPACE = 4;
export const ALTERNATE = 8;
export const ZERO = 16;
// In the order of their bits. The last two ask for grouping and local digits, which the C locale lacks.
const FLAGS = "-+ #0'I";

/** The longest field, and the longest text before it, that the quick writers take. */
export const QUICK_WIDTH = 48;

/** One `%` conversion and the literal text before it. */
export interface Conversion {
  readonly before: Uint8Array;
  /** The conversion's letter in lower case, as a byte. */
  readonly letter: number;
  readonly upper: boolean;
  readonly flags: number;
  readonly width: number;
  /** -1 for none. */
  readonly precision: number;
  readonly bits: 8 | 16 | 32 | 64;
  /** Whether it has an `n$` position. */
  readonly numbered: boolean;
  readonly longDouble: boolean;
  /** Whether the quick writers may try it. */
  readonly quick: boolean;
  /** Indices into the arguments; -1 for none. */
  readonly argument: number;
  readonly widthArgument: number;
  readonly precisionArgument: number;
}

export interface PrintFormat {
  readonly conversions: readonly Conversion[];
  readonly after: Uint8Array;
  readonly argumentCount: number;
  /** If every conversion is quick, the most bytes that it prints besides its strings; otherwise `Infinity`. */
  readonly quickLength: number;
}

// A sign, ten digits and a point.
const QUICK_NUMBER = 12;

export const printFormats: FormatCache<PrintFormat> = /* @__PURE__ */ new FormatCache(parsePrintFormat);

function parsePrintFormat(fn: string, format: Uint8Array): PrintFormat {
  const reader = new FormatReader(fn, format);
  const conversions: Conversion[] = [];
  let literal = reader.literal();
  while (reader.take('%')) {
    const conversion = parseConversion(reader, literal);
    checkField(fn, conversion.letter, conversion.width, conversion.precision);
    conversions.push(conversion);
    literal = reader.literal();
  }
  const quickLength = conversions.reduce((sum, conversion) => sum + longestQuick(conversion), literal.length);
  return { conversions, after: literal, argumentCount: reader.argumentCount, quickLength };
}

function longestQuick({ quick, before, letter, width, precision }: Conversion): number {
  if (!quick) return Infinity;
  const places = letter !== 0x66 ? 0 : precision < 0 ? 6 : precision;
  return before.length + Math.max(width, letter === 0x73 ? 0 : QUICK_NUMBER + places);
}

export function checkField(fn: string, letter: number, width: number, precision: number): void {
  checkLimit(fn, 'a width', width, MAX_FIELD_WIDTH);
  // A string's precision only shortens it, so any `int` will do.
  checkLimit(fn, 'a precision', precision, letter === 0x73 ? 0x7fffffff : MAX_FIELD_WIDTH);
}

function parseConversion(reader: FormatReader, before: Uint8Array): Conversion {
  const position = reader.position();
  let flags = 0;
  for (let flag = reader.take(FLAGS); flag; flag = reader.take(FLAGS)) flags |= 1 << FLAGS.indexOf(flag);
  const widthArgument = starArgument(reader);
  const width = widthArgument < 0 ? reader.number() : 0;
  const dot = reader.take('.');
  const precisionArgument = dot ? starArgument(reader) : -1;
  const precision = dot && precisionArgument < 0 ? reader.number() : -1;
  const modifier = reader.modifier();
  const letter = reader.conversion('diuoxXbBfFeEgGaAcspm%');
  if (integerBits(modifier) === 64 && 'cs'.includes(letter)) reader.refuse('wide characters are not supported');
  const plain = (flags === 0 || flags === ZERO) && widthArgument < 0 && precisionArgument < 0;
  const common = letter === 'f' ? precision !== 0 && precision <= 9 : 'sdiuxX'.includes(letter) && precision < 0;
  return {
    before,
    letter: letter.charCodeAt(0) | 0x20,
    upper: letter >= 'A' && letter <= 'Z',
    flags,
    width,
    precision,
    // With a position, glibc no longer takes `L` and `q` to mean `ll`.
    bits: position > 0 && modifier === 'L' ? 32 : integerBits(modifier),
    numbered: position > 0,
    longDouble: modifier === 'L' || modifier === 'll',
    quick: plain && common && integerBits(modifier) >= 32 && Math.max(width, before.length) <= QUICK_WIDTH,
    argument: letter === '%' || letter === 'm' ? -1 : reader.claimArgument(position),
    widthArgument,
    precisionArgument,
  };
}

function starArgument(reader: FormatReader): number {
  return reader.take('*') ? reader.claimArgument(reader.position()) : -1;
}
