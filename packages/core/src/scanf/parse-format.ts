import { isSpace } from '../ascii.js';
import { FormatReader, integerBits } from '../format-reader.js';
import { checkLimit, MAX_FIELD_WIDTH } from '../limits.js';

/** One `%` conversion and the literal text before it. */
export interface Directive {
  readonly before: Uint8Array;
  readonly kind: 'integer' | 'pointer' | 'float' | 'chars' | 'word' | 'set' | 'count' | 'percent';
  /** `Infinity` for none. */
  readonly width: number;
  readonly base: number;
  readonly signed: boolean;
  readonly bits: 8 | 16 | 32 | 64;
  /** For `%[`, one bit for each byte that it accepts. */
  readonly set: readonly number[] | null;
  /** An index into the out-parameters; -1 if nothing is assigned. */
  readonly argument: number;
}

export interface ScanFormat {
  readonly directives: readonly Directive[];
  readonly after: Uint8Array;
  readonly argumentCount: number;
}

const KINDS: Record<string, Directive['kind']> = {
  p: 'pointer',
  c: 'chars',
  s: 'word',
  '[': 'set',
  n: 'count',
  '%': 'percent',
};
const BASES: Record<string, number> = { d: 10, u: 10, i: 0, o: 8, x: 16, X: 16, p: 16 };

export function parseScanFormat(fn: string, format: Uint8Array): ScanFormat {
  const reader = new FormatReader(fn, format);
  const directives: Directive[] = [];
  let literal = reader.literal();
  while (reader.take('%')) {
    directives.push(parseDirective(fn, reader, literal));
    literal = reader.literal();
  }
  return { directives, after: literal, argumentCount: reader.argumentCount };
}

function parseDirective(fn: string, reader: FormatReader, before: Uint8Array): Directive {
  const position = reader.position();
  let suppressed = false;
  for (let flag = reader.take("*'I"); flag; flag = reader.take("*'I")) suppressed ||= flag === '*';
  const width = reader.number();
  checkLimit(fn, 'a width', width, MAX_FIELD_WIDTH);
  const bits = integerBits(reader.modifier());
  const letter = reader.conversion('diuoxXpaAeEfFgGcs[n%');
  if (bits === 64 && 'cs['.includes(letter)) reader.refuse('wide characters are not supported');
  return {
    before,
    kind: KINDS[letter] ?? (letter in BASES ? 'integer' : 'float'),
    width: width || (letter === 'c' ? 1 : Infinity),
    base: BASES[letter] ?? 10,
    signed: 'din'.includes(letter),
    bits: letter === 'p' ? 64 : bits,
    set: letter === '[' ? parseSet(reader) : null,
    argument: suppressed || letter === '%' ? -1 : reader.claimArgument(position),
  };
}

function parseSet(reader: FormatReader): number[] {
  const negated = reader.take('^');
  const set = [0, 0, 0, 0, 0, 0, 0, 0];
  // A `]` that comes first is a member.
  for (let previous = -1; previous < 0 || !reader.take(']'); ) {
    const byte = reader.peek();
    if (byte === 0) reader.refuse('a set is not closed');
    reader.index++;
    const next = reader.peek();
    const isRange = byte === 0x2d && previous >= 0 && next !== 0x5d && next >= previous;
    for (let member = isRange ? previous : byte; member <= (isRange ? next : byte); member++) {
      set[member >> 5] |= 1 << member;
    }
    previous = byte;
  }
  return negated ? set.map((bits) => ~bits) : set;
}

/** Whether a `%c`, `%s` or `%[` takes `byte`. */
export function accepts({ kind, set }: Directive, byte: number): boolean {
  if (byte === 0) return false;
  return set === null ? kind === 'chars' || !isSpace(byte) : (set[byte >> 5] & (1 << byte)) !== 0;
}
