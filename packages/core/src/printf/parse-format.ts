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

/**
 * How a short text takes a conversion. `decimal` and `hex` are nothing but digits and padding, `other` has no writer of
 * its own, and `none` sends the whole text the long way.
 */
type Shortcut = 'string' | 'decimal' | 'hex' | 'char' | 'pointer' | 'other' | 'none';

/** One `%` conversion and the literal text before it. */
export interface Conversion {
  /** How long the literal text is. */
  readonly before: number;
  /** Where that text starts in the format's `literals`, and the word there. */
  readonly wordIndex: number;
  readonly firstWord: number;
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
  readonly shortcut: Shortcut;
  /** The width, if zeros fill it; or 0. */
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
  next: Conversion | null;
}

export interface PrintFormat {
  readonly conversions: readonly Conversion[];
  /** The same as a linked list, which V8 walks with fewer checks. */
  readonly first: Conversion | null;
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
    const wordIndex = words.length;
    for (let i = 0; i < literal.length; i++) {
      if (i % 4 === 0) words.push(0);
      words[words.length - 1] |= literal[i] << (8 * i);
    }
    if (!reader.take('%')) {
      return {
        conversions,
        first: conversions[0] ?? null,
        literals: Int32Array.from(words),
        after: literal.length,
        argumentCount: reader.argumentCount,
        texts: undefined,
      };
    }
    const conversion = parseConversion(fn, reader, literal.length, wordIndex, words[wordIndex] ?? 0);
    if (conversions.length > 0) conversions[conversions.length - 1].next = conversion;
    conversions.push(conversion);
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
    wordIndex: conversion.wordIndex,
    firstWord: conversion.firstWord,
    name: conversion.name,
    kind: conversion.kind,
    letter,
    upper: conversion.upper,
    flags: signedWidth < 0 ? conversion.flags | LEFT : conversion.flags,
    width: width | 0,
    precision: precision < 0 ? -1 : precision | 0,
    bits: conversion.bits,
    shortcut: 'none',
    leastDigits: 0,
    keepsZeros: conversion.keepsZeros,
    longDouble: conversion.longDouble,
    room: roomFor(before, letter, width, precision),
    argument: conversion.argument,
    widthArgument: -1,
    precisionArgument: -1,
    lastArgument: conversion.lastArgument,
    next: conversion.next,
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

function parseConversion(
  fn: string,
  reader: FormatReader,
  before: number,
  wordIndex: number,
  firstWord: number,
): Conversion {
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
  const isPlainlyPadded = flags === 0 || flags === LEFT || (flags === ZERO && width <= 8);
  let shortcut: Shortcut = character === 's' ? 'string' : character === 'c' ? 'char' : 'other';
  if (character === 'p' && flags === 0 && precision < 0) shortcut = 'pointer';
  if (isPlainInteger && isPlainlyPadded) shortcut = letter === 0x78 ? 'hex' : 'decimal';
  if (character === 'm' || widthArgument >= 0 || (precisionArgument >= 0 && character !== 's')) shortcut = 'none';
  return {
    before,
    wordIndex,
    firstWord,
    name: reader.textFrom(start),
    kind: argument < 0 ? 'bare' : character === 's' ? 'string' : 'aefgAEFG'.includes(character) ? 'float' : 'integer',
    letter,
    upper: character >= 'A' && character <= 'Z',
    flags,
    width,
    precision,
    // With a position, glibc no longer takes `L` and `q` to mean `ll`.
    bits: character === 'p' ? 64 : position > 0 && modifier === 'L' ? 32 : integerBits(modifier),
    shortcut,
    leastDigits: flags === ZERO ? width : 0,
    keepsZeros: position > 0 && (flags & (ZERO | LEFT)) === ZERO,
    longDouble: modifier === 'L' || modifier === 'll',
    room: roomFor(before, letter, width, precision),
    argument,
    widthArgument,
    precisionArgument,
    lastArgument: Math.max(argument, widthArgument, precisionArgument),
    next: null,
  };
}

function starArgument(reader: FormatReader): number {
  return reader.take('*') ? reader.claimArgument(reader.position()) : -1;
}
