import type { Int64 } from '../arguments.js';
import { allocate, copyBytes, copyOf } from '../bytes/copy.js';
import { decodeUtf8 } from '../bytes/decode.js';
import { isBytes, readDestination } from '../bytes/input.js';
import { argumentName, fail, failArgument } from '../errors.js';
import { checkArgumentCount } from '../format-reader.js';
import { isWritableRef, type Ref } from '../ref.js';
import type { Match } from './match.js';
import { COUNT, type Directive, FLOAT, type ScanFormat, TEXT } from './parse-format.js';

/** Any scanf out-parameter, with the `Ref` that `%ms` fills. */
export type ScanOut = Ref<number> | Ref<bigint> | Uint8Array | Ref<Uint8Array | null>;

let staging: Uint8Array | undefined;
const STAGING_BYTES = 1024;

/** Checks every out-parameter, whether its conversion will match or not. */
export function checkTargets(fn: string, { directives, argumentCount }: ScanFormat, outs: readonly ScanOut[]): void {
  checkArgumentCount(fn, outs, argumentCount, directives);
  for (let i = 0; i < directives.length; i++) {
    const { argument, kind, allocates, name } = directives[i];
    if (argument < 0) continue;
    const out = outs[argument];
    if (kind !== TEXT || allocates) {
      if (!isWritableRef(out)) failArgument(fn, argument + 1, name, 'a writable out-parameter from ref()', out);
    } else if (!isBytes(out)) {
      failArgument(fn, argument + 1, name, 'a Uint8Array', out);
    } else if (out[0] === undefined) {
      readDestination(`${fn}: ${argumentName(argument + 1, name)}`, out);
    }
  }
}

/** Stores what matched, and returns scanf's result. `mayOverlap` says that the input is the caller's own memory. */
export function assign(
  fn: string,
  format: ScanFormat,
  match: Match,
  outs: readonly ScanOut[],
  mayOverlap: boolean,
): number {
  const { directives } = format;
  // Texts go first: a `Ref` may have a setter, which could change the input.
  const made = format.allocates ? makeTexts(fn, directives, match) : undefined;
  copyTexts(fn, directives, match, outs, mayOverlap);
  let assigned = 0;
  for (let i = 0; i < match.matched; i++) {
    const directive = directives[i];
    const { kind, argument } = directive;
    if (argument < 0) continue;
    if (kind !== TEXT) (outs[argument] as Ref<Int64>).value = numberOf(directive, match, i);
    else if (directive.allocates) (outs[argument] as Ref<unknown>).value = made?.[i];
    if (kind !== COUNT) assigned++;
  }
  if (match.fieldFailed) {
    const { allocates, argument } = directives[match.matched];
    if (allocates && argument >= 0) (outs[argument] as Ref<unknown>).value = null;
  }
  return assigned === 0 && match.exhausted ? -1 : assigned;
}

function numberOf({ kind, bits }: Directive, match: Match, index: number): Int64 {
  const value = match.values[index];
  if (kind === FLOAT || bits !== 64) return value;
  return Number.isNaN(value) ? match.bigValues[index] : BigInt(value);
}

function makeTexts(fn: string, directives: readonly Directive[], match: Match): (Uint8Array | undefined)[] {
  return directives.slice(0, match.matched).map(({ allocates, argument, terminators }, i) => {
    if (!allocates || argument < 0) return undefined;
    const text = allocate(fn, match.lengths[i] + terminators);
    const start = match.origin + match.values[i];
    copyBytes(text, 0, match.bytes, start, start + match.lengths[i]);
    return text;
  });
}

function copyTexts(
  fn: string,
  directives: readonly Directive[],
  match: Match,
  outs: readonly ScanOut[],
  mayOverlap: boolean,
): void {
  let end = 0;
  for (let i = 0; i < match.matched; i++) {
    const { kind, argument, allocates, terminators, name } = directives[i];
    if (kind !== TEXT || argument < 0 || allocates) continue;
    const needed = match.lengths[i] + terminators;
    const { length } = outs[argument] as Uint8Array;
    if (needed > length) {
      fail('ERR_BOUNDS', fn, `${argumentName(argument + 1, name)}, needs ${needed} bytes, but holds ${length}`);
    }
    end = match.values[i] + match.lengths[i];
  }
  if (end === 0) return;
  // An early assignment could overwrite the input that a later one copies from.
  const input = mayOverlap ? snapshot(match.bytes, match.origin, match.origin + end) : match.bytes;
  for (let i = 0; i < match.matched; i++) {
    const { kind, argument, allocates, terminators } = directives[i];
    if (kind !== TEXT || argument < 0 || allocates) continue;
    const dest = outs[argument] as Uint8Array;
    copyBytes(dest, 0, input, match.values[i], match.values[i] + match.lengths[i]);
    if (terminators > 0) dest[match.lengths[i]] = 0;
  }
}

function snapshot(bytes: Uint8Array, start: number, end: number): Uint8Array {
  if (end - start > STAGING_BYTES) return copyOf(bytes, start, end);
  staging ??= new Uint8Array(STAGING_BYTES);
  copyBytes(staging, 0, bytes, start, end);
  return staging;
}

/** The values of a whole match, in the order of their arguments. */
export function collectValues(fn: string, { directives }: ScanFormat, match: Match): (Int64 | string)[] {
  const values: (Int64 | string)[] = [];
  for (let i = 0; i < directives.length; i++) {
    const directive = directives[i];
    if (directive.argument < 0) continue;
    const start = match.values[i];
    values[directive.argument] =
      directive.kind === TEXT
        ? decodeUtf8(fn, match.bytes, start, start + match.lengths[i])
        : numberOf(directive, match, i);
  }
  return values;
}
