import type { Int64 } from '../arguments.js';
import { decodeUtf8 } from '../bytes/decode.js';
import { isBytes, readDestination } from '../bytes/input.js';
import { argumentName, fail, failArgument } from '../errors.js';
import { failArgumentCount } from '../format-reader.js';
import { isWritableRef, type Ref } from '../ref.js';
import type { Match } from './match.js';
import type { Directive, ScanFormat } from './parse-format.js';

/** Any scanf out-parameter, with the `Ref` that `%ms` fills. */
export type ScanOut = Ref<number> | Ref<bigint> | Uint8Array | Ref<Uint8Array | null>;

/** Checks every out-parameter, whether its conversion will match or not. */
export function checkTargets(fn: string, format: ScanFormat, outs: readonly ScanOut[]): void {
  const { toRefs, toArrays, argumentCount } = format;
  if (!Array.isArray(outs) || outs.length < argumentCount)
    failArgumentCount(fn, outs, argumentCount, format.directives);
  for (let target = toRefs; target !== null; target = target.nextTarget) {
    if (!isWritableRef(outs[target.argument])) refuse(fn, target, 'a writable out-parameter from ref()', outs);
  }
  for (let target = toArrays; target !== null; target = target.nextTarget) {
    const out = outs[target.argument];
    if (!isBytes(out)) refuse(fn, target, 'a Uint8Array', outs);
    if (out[0] === undefined) readDestination(`${fn}: ${argumentName(target.argument + 1, target.name)}`, out);
  }
}

function refuse(fn: string, { argument, name }: Directive, expected: string, outs: readonly ScanOut[]): never {
  failArgument(fn, argument + 1, name, expected, outs[argument]);
}

/** Stores what matched, and returns scanf's result. */
export function assign(fn: string, format: ScanFormat, match: Match, outs: readonly ScanOut[]): number {
  const { values, pending, failure } = match;
  for (let target = format.toArrays; target !== null && target.index < values.length; target = target.nextTarget) {
    const { argument, name } = target;
    const needed = (values[target.index] as Uint8Array).length;
    const { length } = outs[argument] as Uint8Array;
    if (needed > length)
      fail('ERR_BOUNDS', fn, `${argumentName(argument + 1, name)}, needs ${needed} bytes, but holds ${length}`);
  }
  for (let target = format.toArrays; target !== null && target.index < values.length; target = target.nextTarget) {
    (outs[target.argument] as Uint8Array).set(values[target.index] as Uint8Array);
  }
  for (let target = format.toRefs; target !== null; target = target.nextTarget) {
    const out = outs[target.argument] as Ref<unknown>;
    if (target.index < values.length) out.value = values[target.index];
    else if (target === pending && target.allocates && failure.startsWith('field')) out.value = null;
  }
  if (pending === null) return format.assignments;
  return pending.assignmentsBefore === 0 && failure.endsWith('at end') ? -1 : pending.assignmentsBefore;
}

/** The values of a whole match, in the order of their arguments. */
export function collectValues(fn: string, { directives }: ScanFormat, match: Match): (Int64 | string)[] {
  const values: (Int64 | string)[] = [];
  for (const { argument, index, terminators } of directives) {
    if (argument < 0) continue;
    const value = match.values[index];
    values[argument] = typeof value === 'object' ? decodeUtf8(fn, value, 0, value.length - terminators) : value;
  }
  return values;
}
