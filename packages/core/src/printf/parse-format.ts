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

// Beyond its width and precision, no number takes more: the largest double has 309 digits.
const FIELD_ROOM = 330;

/** One `%` conversion and the literal text before it. */
export interface Conversion {
  /** How long the literal text is. */
  readonly before: number;
  /** As it is written, for errors. */
  readonly name: string;
  /** `bare` takes no argument. */
  readonly kind: 'string' | 'integer' | 'float' | 'bare';
  /** The conversion's letter in lower case, as a byte. `%i` is `%d`. */
  readonly letter: number;
  readonly upper: boolean;
  readonly flags: number;
  readonly width: number;
  /** -1 for none. */
  readonly precision: number;
  readonly bits: 8 | 16 | 32 | 64;
  /** For `%d`, `%u` and `%x` of 32 bits or more that only zeros can pad, how many digits it has at least; or -1. */
  readonly leastDigits: number;
  /** Whether it has an `n$` position and a `0` flag that no `-` cancels. */
  readonly keepsZeros: boolean;
  readonly longDouble: boolean;
  /** Enough bytes for the literal text and the field, unless that is a long string. */
  readonly room: number;
  /** Indices into the arguments; -1 for none. */
  readonly argument: number;
  readonly widthArgument: number;
  readonly precisionArgument: number;
  readonly lastArgument: number;
}

export interface PrintFormat {
  readonly conversions: readonly Conversion[];
  /** Each literal text in turn, in little-endian words, with the last word of each padded. */
  readonly literals: Int32Array;
  /** How long the last literal text is. */
  readonly after: number;
  readonly argumentCount: number;
  /** The literal texts as JavaScript strings, once `format` has needed them. */
  texts: string[] | undefined;
}

export const printFormats: FormatCache<PrintFormat> = /* @__PURE__ */ new FormatCache(parsePrintFormat);

function parsePrintFormat(fn: string, format: Uint8Array): PrintFormat {
  const reader = new FormatReader(fn, format);
  const conversions: Conversion[] = [];
  const words: number[] = [];
  for (;;) {
    const literal = reader.literal();
    for (let i = 0; i < literal.length; i++) {
      if (i % 4 === 0) words.push(0);
      words[words.length - 1] |= literal[i] << (8 * i);
    }
    if (!reader.take('%')) {
      return {
        conversions,
        literals: Int32Array.from(words),
        after: literal.length,
        argumentCount: reader.argumentCount,
        texts: undefined,
      };
    }
    conversions.push(parseConversion(fn, reader, literal.length));
  }
}

/** `conversion` with the values of its `*` arguments in place. */
export function withSizes(fn: string, conversion: Conversion, signedWidth: number, precision: number): Conversion {
  const { before, letter } = conversion;
  const width = Math.abs(signedWidth);
  checkField(fn, letter, width, precision);
  // Spelled out, because a spread is slower and gives objects of another shape.
  return {
    before,
    name: conversion.name,
    kind: conversion.kind,
    letter,
    upper: conversion.upper,
    flags: signedWidth < 0 ? conversion.flags | LEFT : conversion.flags,
    width: width | 0,
    precision: precision < 0 ? -1 : precision | 0,
    bits: conversion.bits,
    leastDigits: -1,
    keepsZeros: conversion.keepsZeros,
    longDouble: conversion.longDouble,
    room: roomFor(before, letter, width, precision),
    argument: conversion.argument,
    widthArgument: -1,
    precisionArgument: -1,
    lastArgument: conversion.lastArgument,
  };
}

function checkField(fn: string, letter: number, width: number, precision: number): void {
  checkLimit(fn, 'a width', width, MAX_FIELD_WIDTH);
  // A string's precision only shortens it, so any `int` will do.
  checkLimit(fn, 'a precision', precision, letter === 0x73 ? 0x7fffffff : MAX_FIELD_WIDTH);
}

function roomFor(before: number, letter: number, width: number, precision: number): number {
  return (before + Math.max(width, letter === 0x73 ? 0 : precision) + FIELD_ROOM) | 0;
}

function parseConversion(fn: string, reader: FormatReader, before: number): Conversion {
  const start = reader.index - 1;
  const position = reader.position();
  let flags = 0;
  for (let flag = reader.take(FLAGS); flag; flag = reader.take(FLAGS)) flags |= 1 << FLAGS.indexOf(flag);
  const widthArgument = starArgument(reader);
  const width = widthArgument < 0 ? reader.number() : 0;
  const dot = reader.take('.');
  const precisionArgument = dot ? starArgument(reader) : -1;
  const precision = dot && precisionArgument < 0 ? reader.number() : -1;
  const modifier = reader.modifier();
  const character = reader.conversion('diuoxXbBfFeEgGaAcspm%');
  if (integerBits(modifier) === 64 && 'cs'.includes(character)) reader.refuse('wide characters are not supported');
  const letter = character === 'i' ? 0x64 : character.charCodeAt(0) | 0x20;
  const argument = '%m'.includes(character) ? -1 : reader.claimArgument(position);
  checkField(fn, letter, width, precision);
  const isPlainInteger = 'diuxX'.includes(character) && integerBits(modifier) >= 32 && precision < 0;
  return {
    before,
    name: reader.textFrom(start),
    kind: argument < 0 ? 'bare' : character === 's' ? 'string' : 'aefgAEFG'.includes(character) ? 'float' : 'integer',
    letter,
    upper: character >= 'A' && character <= 'Z',
    flags,
    width,
    precision,
    // With a position, glibc no longer takes `L` and `q` to mean `ll`.
    bits: character === 'p' ? 64 : position > 0 && modifier === 'L' ? 32 : integerBits(modifier),
    leastDigits: isPlainInteger && (flags === ZERO || (flags === 0 && width === 0)) ? width : -1,
    keepsZeros: position > 0 && (flags & (ZERO | LEFT)) === ZERO,
    longDouble: modifier === 'L' || modifier === 'll',
    room: roomFor(before, letter, width, precision),
    argument,
    widthArgument,
    precisionArgument,
    lastArgument: Math.max(argument, widthArgument, precisionArgument),
  };
}

function starArgument(reader: FormatReader): number {
  return reader.take('*') ? reader.claimArgument(reader.position()) : -1;
}
