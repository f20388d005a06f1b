import type { Int64 } from '../arguments.js';
import { allocate, copyBytes } from '../bytes/copy.js';
import { decodeUtf8 } from '../bytes/decode.js';
import { isBytes, readDestination } from '../bytes/input.js';
import { argumentName, fail, failArgument } from '../errors.js';
import { failArgumentCount } from '../format-reader.js';
import { toBigInt } from '../halves.js';
import { isWritableRef, type Ref } from '../ref.js';
import type { Match } from './match.js';
import type { Directive, ScanFormat } from './parse-format.js';

/** Any scanf out-parameter, with the `Ref` that `%ms` fills. */
export type ScanOut = Ref<number> | Ref<bigint> | Uint8Array | Ref<Uint8Array | null>;

// Up to this length a text is copied in place, which saves a call.
const SHORT = 32;

/** Checks every out-parameter, whether its conversion will match or not. */
export function checkTargets(fn: string, format: ScanFormat, outs: readonly ScanOut[]): void {
  const { toRefs, toArrays, argumentCount } = format;
  if (!Array.isArray(outs) || outs.length < argumentCount)
    failArgumentCount(fn, outs, argumentCount, format.directives);
  for (let i = 0; i < toRefs.length; i++) {
    if (!isWritableRef(outs[toRefs[i].argument])) refuse(fn, toRefs[i], 'a writable out-parameter from ref()', outs);
  }
  for (let i = 0; i < toArrays.length; i++) {
    const out = outs[toArrays[i].argument];
    if (!isBytes(out) || out[0] === undefined) checkEmptyArray(fn, toArrays[i], outs);
  }
}

function checkEmptyArray(fn: string, directive: Directive, outs: readonly ScanOut[]): void {
  const out = outs[directive.argument];
  if (!isBytes(out)) refuse(fn, directive, 'a Uint8Array', outs);
  readDestination(`${fn}: ${argumentName(directive.argument + 1, directive.name)}`, out);
}

function refuse(fn: string, { argument, name }: Directive, expected: string, outs: readonly ScanOut[]): never {
  failArgument(fn, argument + 1, name, expected, outs[argument]);
}

/** Stores what matched, and returns scanf's result. */
export function assign(fn: string, format: ScanFormat, match: Match, outs: readonly ScanOut[]): number {
  const { directives, toRefs, toArrays } = format;
  const { matched, values, lengths, texts } = match;
  let arrays = 0;
  for (; arrays < toArrays.length && toArrays[arrays].index < matched; arrays++) {
    const { index, argument, terminators } = toArrays[arrays];
    const { length } = outs[argument] as Uint8Array;
    if (lengths[index] + terminators > length) failBounds(fn, toArrays[arrays], lengths[index] + terminators, length);
  }
  const made = format.allocates ? makeTexts(fn, toRefs, match) : undefined;
  for (let i = 0; i < arrays; i++) {
    const { index, argument, terminators } = toArrays[i];
    const dest = outs[argument] as Uint8Array;
    const start = values[index] | 0;
    const length = lengths[index];
    if (length > SHORT) copyBytes(dest, 0, texts, start, start + length);
    else for (let k = 0; k < length; k++) dest[k] = texts[start + k];
    if (terminators > 0) dest[length] = 0;
  }
  for (let i = 0; i < toRefs.length; i++) {
    const directive = toRefs[i];
    const out = outs[directive.argument] as Ref<unknown>;
    if (made?.[i] !== undefined) out.value = made[i];
    else if (directive.index < matched) out.value = numberOf(directive, match);
  }
  if (matched === directives.length) return format.assignments;
  const { assignmentsBefore } = directives[matched];
  return assignmentsBefore === 0 && match.failure.endsWith('at end') ? -1 : assignmentsBefore;
}

function numberOf({ index, givesBigInt }: Directive, match: Match): Int64 {
  const value = match.values[index];
  if (!givesBigInt) return value;
  return Number.isNaN(value) ? match.bigValues[index] : toBigInt(value);
}

/** For each of `toRefs`, the memory that its `m` makes; `null` if its field failed. */
function makeTexts(fn: string, toRefs: readonly Directive[], match: Match): (Uint8Array | null | undefined)[] {
  return toRefs.map(({ allocates, index, terminators }) => {
    if (!allocates || index > match.matched) return undefined;
    if (index === match.matched) return match.failure.startsWith('field') ? null : undefined;
    const text = allocate(fn, match.lengths[index] + terminators);
    const start = match.values[index];
    copyBytes(text, 0, match.texts, start, start + match.lengths[index]);
    return text;
  });
}

function failBounds(fn: string, { argument, name }: Directive, needed: number, length: number): never {
  fail('ERR_BOUNDS', fn, `${argumentName(argument + 1, name)}, needs ${needed} bytes, but holds ${length}`);
}

/** The values of a whole match, in the order of their arguments. */
export function collectValues(fn: string, { directives }: ScanFormat, match: Match): (Int64 | string)[] {
  const values: (Int64 | string)[] = [];
  for (const directive of directives) {
    const { argument, index, kind } = directive;
    if (argument < 0) continue;
    const start = match.values[index];
    values[argument] =
      kind === 'text' ? decodeUtf8(fn, match.texts, start, start + match.lengths[index]) : numberOf(directive, match);
  }
  return values;
}
