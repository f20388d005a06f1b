import { digitValue, isSpace, trimEnd } from '../ascii.js';
import { FormatReader, integerBits } from '../format-reader.js';
import { checkLimit, MAX_BYTES, MAX_FIELD_WIDTH } from '../limits.js';
import { addByte, type ByteSet, byteSet } from './byte-set.js';

export const INTEGER = 0;
export const FLOAT = 1;
/** `%s`, `%c` and `%[`. */
export const TEXT = 2;
export const COUNT = 3;
export const PERCENT = 4;

/** One `%` conversion and the literal text before it. */
export interface Directive {
  /** The literal text, without the whitespace at its end. */
  readonly before: Uint8Array;
  /** Whether it skips whitespace first, by its nature or because whitespace precedes it in the format. */
  readonly skipsSpace: boolean;
  readonly kind: number;
  /** As it is written, for errors. */
  readonly name: string;
  /** `MAX_BYTES` for none. */
  readonly width: number;
  readonly base: number;
  readonly signed: boolean;
  readonly pointer: boolean;
  readonly bits: 8 | 16 | 32 | 64;
  /** The bytes that a text takes, or that can make a number longer and longer. */
  readonly set: ByteSet;
  /** 1 if a NUL follows the text, otherwise 0. */
  readonly terminators: number;
  /** Whether it has `m`, and so makes the text's memory. */
  readonly allocates: boolean;
  /** An index into the out-parameters; -1 if nothing is assigned. */
  readonly argument: number;
  readonly lastArgument: number;
}

export interface ScanFormat {
  readonly directives: readonly Directive[];
  readonly after: Uint8Array;
  readonly argumentCount: number;
  readonly allocates: boolean;
}

const KINDS: Record<string, number> = { c: TEXT, s: TEXT, '[': TEXT, n: COUNT, '%': PERCENT };
const BASES: Record<string, number> = { d: 10, u: 10, i: 0, o: 8, x: 16, X: 16, p: 16 };
const ANY = /* @__PURE__ */ byteSet(() => true);
const WORD = /* @__PURE__ */ byteSet((byte) => !isSpace(byte));
const DIGITS = /* @__PURE__ */ byteSet((byte) => digitValue(byte) < 16);

export function parseScanFormat(fn: string, format: Uint8Array): ScanFormat {
  const reader = new FormatReader(fn, format);
  const directives: Directive[] = [];
  let literal = reader.literal();
  while (reader.take('%')) {
    directives.push(parseDirective(fn, reader, literal));
    literal = reader.literal();
  }
  const allocates = directives.some((directive) => directive.allocates);
  return { directives, after: literal, argumentCount: reader.argumentCount, allocates };
}

function parseDirective(fn: string, reader: FormatReader, literal: Uint8Array): Directive {
  const start = reader.index - 1;
  const position = reader.position();
  let suppressed = false;
  for (let flag = reader.take("*'I"); flag; flag = reader.take("*'I")) suppressed ||= flag === '*';
  const width = reader.number();
  checkLimit(fn, 'a width', width, MAX_FIELD_WIDTH);
  const allocates = reader.take('m') !== '';
  const bits = allocates ? 32 : integerBits(reader.modifier());
  const letter = reader.conversion(allocates ? 'cs[' : 'diuoxXpaAeEfFgGcs[n%');
  if (bits === 64 && 'cs['.includes(letter)) reader.refuse('wide characters are not supported');
  const set = letter === '[' ? parseSet(reader) : letter === 's' ? WORD : letter === 'c' ? ANY : DIGITS;
  const before = literal.subarray(0, trimEnd(literal, 0, literal.length));
  const argument = suppressed || letter === '%' ? -1 : reader.claimArgument(position);
  return {
    before,
    skipsSpace: before.length < literal.length || !'c[n'.includes(letter),
    kind: KINDS[letter] ?? (letter in BASES ? INTEGER : FLOAT),
    name: reader.textFrom(start),
    width: width || (letter === 'c' ? 1 : MAX_BYTES),
    base: BASES[letter] ?? 10,
    signed: 'din'.includes(letter),
    pointer: letter === 'p',
    bits: letter === 'p' ? 64 : bits,
    set,
    terminators: letter === 'c' ? 0 : 1,
    allocates,
    argument,
    lastArgument: argument,
  };
}

function parseSet(reader: FormatReader): ByteSet {
  const negated = reader.take('^');
  const set = new Int32Array(8);
  // A `]` that comes first is a member.
  for (let previous = -1; previous < 0 || !reader.take(']'); ) {
    const byte = reader.peek();
    if (byte === 0) reader.refuse('a set is not closed');
    reader.index++;
    const next = reader.peek();
    const isRange = byte === 0x2d && previous >= 0 && next !== 0x5d && next >= previous;
    for (let member = isRange ? previous : byte; member <= (isRange ? next : byte); member++) addByte(set, member);
    previous = byte;
  }
  return negated ? set.map((bits) => ~bits) : set;
}
