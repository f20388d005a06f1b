import { digitValue, isSpace, trimEnd } from '../ascii.js';
import { FormatReader, integerBits } from '../format-reader.js';
import { checkLimit, MAX_BYTES, MAX_FIELD_WIDTH } from '../limits.js';
import { addByte, type ByteSet, byteSet } from './byte-set.js';

/** One `%` conversion and the literal text before it. Text at the format's end has one of kind `literal`. */
export interface Directive {
  /** Its place in the format. */
  readonly index: number;
  /** The literal text, where a space stands for any whitespace. */
  readonly before: readonly number[];
  /** Whether it skips whitespace first, by its nature or because whitespace precedes it in the format. */
  readonly skipsSpace: boolean;
  readonly kind: 'integer' | 'float' | 'text' | 'count' | 'percent' | 'literal';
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
  readonly givesBigInt: boolean;
  /** scanf's count if the match stops here. */
  readonly assignmentsBefore: number;
}

export interface ScanFormat {
  readonly directives: readonly Directive[];
  /** Those that assign to a `Ref`, and those that assign to a `Uint8Array`. */
  readonly toRefs: readonly Directive[];
  readonly toArrays: readonly Directive[];
  /** scanf's count if all match. */
  readonly assignments: number;
  readonly argumentCount: number;
  readonly allocates: boolean;
}

const KINDS: Record<string, Directive['kind']> = {
  c: 'text',
  s: 'text',
  '[': 'text',
  n: 'count',
  '%': 'percent',
  '': 'literal',
};
const BASES: Record<string, number> = { d: 10, u: 10, i: 0, o: 8, x: 16, X: 16, p: 16 };
const ANY = /* @__PURE__ */ byteSet(() => true);
const WORD = /* @__PURE__ */ byteSet((byte) => !isSpace(byte));
const DIGITS = /* @__PURE__ */ byteSet((byte) => digitValue(byte) < 16);

export function parseScanFormat(fn: string, format: Uint8Array): ScanFormat {
  const reader = new FormatReader(fn, format);
  const directives: Directive[] = [];
  let assignments = 0;
  while (reader.peek() !== 0) {
    const directive = parseDirective(fn, reader, directives.length, assignments);
    directives.push(directive);
    if (directive.argument >= 0 && directive.kind !== 'count') assignments++;
  }
  const assigning = directives.filter(({ argument }) => argument >= 0);
  return {
    directives,
    toRefs: assigning.filter(({ kind, allocates }) => kind !== 'text' || allocates),
    toArrays: assigning.filter(({ kind, allocates }) => kind === 'text' && !allocates),
    assignments,
    argumentCount: reader.argumentCount,
    allocates: directives.some(({ allocates }) => allocates),
  };
}

function parseDirective(fn: string, reader: FormatReader, index: number, assignmentsBefore: number): Directive {
  const literal = reader.literal();
  const start = reader.index;
  const converts = reader.take('%') !== '';
  const position = reader.position();
  let suppressed = false;
  for (let flag = reader.take("*'I"); flag; flag = reader.take("*'I")) suppressed ||= flag === '*';
  const width = reader.number();
  checkLimit(fn, 'a width', width, MAX_FIELD_WIDTH);
  const allocates = reader.take('m') !== '';
  const modified = allocates ? 32 : integerBits(reader.modifier());
  const letter = converts ? reader.conversion(allocates ? 'cs[' : 'diuoxXpaAeEfFgGcs[n%') : '';
  const kind = KINDS[letter] ?? (letter in BASES ? 'integer' : 'float');
  const bits = letter === 'p' ? 64 : modified;
  if (bits === 64 && kind === 'text') reader.refuse('wide characters are not supported');
  const set = letter === '[' ? parseSet(reader) : letter === 's' ? WORD : letter === 'c' ? ANY : DIGITS;
  const length = converts ? trimEnd(literal, 0, literal.length) : literal.length;
  const argument = !converts || suppressed || letter === '%' ? -1 : reader.claimArgument(position);
  return {
    index,
    before: Array.from(literal.subarray(0, length), (byte) => (isSpace(byte) ? 0x20 : byte)),
    skipsSpace: length < literal.length || !'c[n'.includes(letter),
    kind,
    name: reader.textFrom(start),
    width: width || (letter === 'c' ? 1 : MAX_BYTES),
    base: BASES[letter] ?? 10,
    signed: 'din'.includes(letter),
    pointer: letter === 'p',
    bits,
    set,
    terminators: letter === 'c' ? 0 : 1,
    allocates,
    argument,
    lastArgument: argument,
    givesBigInt: bits === 64 && kind !== 'float',
    assignmentsBefore,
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
