import { digitValue, isSpace, trimEnd } from '../ascii.js';
import { FormatReader, integerBits } from '../format-reader.js';
import { checkLimit, MAX_BYTES, MAX_FIELD_WIDTH } from '../limits.js';
import { type ByteSet, byteSet } from './byte-set.js';

// A scan follows linked lists, because on V8 a step through an array takes twice as many instructions.

/** A byte of literal text, where a space stands for any whitespace, and the rest of that text. */
interface Literal {
  readonly byte: number;
  readonly next: Literal | null;
}

/** One `%` conversion and the literal text before it. Text at the format's end has one of kind `literal`. */
export interface Directive {
  /** Its place in the format. */
  readonly index: number;
  next: Directive | null;
  /** The next one that assigns to the same kind of out-parameter. */
  nextTarget: Directive | null;
  readonly before: Literal | null;
  /** Whether it skips whitespace first, by its nature or because whitespace precedes it in the format. */
  readonly skipsSpace: boolean;
  readonly kind: 'integer' | 'float' | 'text' | 'count' | 'literal';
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
  /** scanf's count if the match stops here. */
  readonly assignmentsBefore: number;
}

export interface ScanFormat {
  readonly directives: readonly Directive[];
  readonly first: Directive | null;
  /** The first that assigns to a `Ref`, and the first that assigns to a `Uint8Array`. */
  readonly toRefs: Directive | null;
  readonly toArrays: Directive | null;
  /** scanf's count if all match. */
  readonly assignments: number;
  readonly argumentCount: number;
  readonly allocates: boolean;
  /** Whether the quick path may try it. */
  readonly isQuick: boolean;
}

/** The quick path has room for fewer directives than this. */
export const MOST_QUICK = 64;

const KINDS: Record<string, Directive['kind']> = {
  c: 'text',
  s: 'text',
  '[': 'text',
  n: 'count',
  '%': 'text',
  '': 'literal',
};
const BASES: Record<string, number> = { d: 10, u: 10, i: 0, o: 8, x: 16, X: 16, p: 16 };
const ANY = /* @__PURE__ */ byteSet(() => true);
const WORD = /* @__PURE__ */ byteSet((byte) => !isSpace(byte));
const PERCENT = /* @__PURE__ */ byteSet((byte) => byte === 0x25);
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
    first: link(directives, 'next'),
    toRefs: link(
      assigning.filter(({ kind, allocates }) => kind !== 'text' || allocates),
      'nextTarget',
    ),
    toArrays: link(
      assigning.filter(({ kind, allocates }) => kind === 'text' && !allocates),
      'nextTarget',
    ),
    assignments,
    argumentCount: reader.argumentCount,
    allocates: directives.some(({ allocates }) => allocates),
    isQuick: directives.length < MOST_QUICK && !directives.some(({ allocates }) => allocates),
  };
}

/** Chains `directives` by their field `key`, and returns the first. */
function link(directives: readonly Directive[], key: 'next' | 'nextTarget'): Directive | null {
  for (let i = 1; i < directives.length; i++) directives[i - 1][key] = directives[i];
  return directives[0] ?? null;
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
  if (bits === 64 && kind === 'text' && letter !== '%') reader.refuse('wide characters are not supported');
  const set =
    letter === '['
      ? parseSet(reader)
      : letter === 's'
        ? WORD
        : letter === 'c'
          ? ANY
          : letter === '%'
            ? PERCENT
            : DIGITS;
  const length = converts ? trimEnd(literal, 0, literal.length) : literal.length;
  const argument = !converts || suppressed || letter === '%' ? -1 : reader.claimArgument(position);
  return {
    index,
    next: null,
    nextTarget: null,
    before: literal
      .subarray(0, length)
      .reduceRight<Literal | null>((next, byte) => ({ byte: isSpace(byte) ? 0x20 : byte, next }), null),
    skipsSpace: length < literal.length || !'c[n'.includes(letter),
    kind,
    name: reader.textFrom(start),
    width: letter === '%' ? 1 : width || (letter === 'c' ? 1 : MAX_BYTES),
    base: BASES[letter] ?? 10,
    signed: 'din'.includes(letter),
    pointer: letter === 'p',
    bits,
    set,
    terminators: letter === 'c' ? 0 : 1,
    allocates,
    argument,
    lastArgument: argument,
    assignmentsBefore,
  };
}

function parseSet(reader: FormatReader): ByteSet {
  const member = reader.take('^') ? 0 : 1;
  const set = new Uint8Array(256).fill(1 - member);
  // A `]` that comes first is a member.
  for (let previous = -1; previous < 0 || !reader.take(']'); ) {
    const byte = reader.peek();
    if (byte === 0) reader.refuse('a set is not closed');
    reader.index++;
    const next = reader.peek();
    const isRange = byte === 0x2d && previous >= 0 && next !== 0x5d && next >= previous;
    if (isRange) set.fill(member, previous, next + 1);
    else set[byte] = member;
    previous = byte;
  }
  return set;
}
