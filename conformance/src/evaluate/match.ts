import { type Expected, FLOATS } from '../cases/format.js';
import { showValue } from '../cases/notation.js';
import { bytesOf, isArray, stringOf } from './bytes.js';
import { describe, describeBytes } from './describe.js';
import type { Difference, Failure } from './outcome.js';
import type { Scope } from './scope.js';

const TOLERANCE = 1e-6;
const BYTES_BEFORE = 16;
const BYTES_AFTER = 24;

/** How `actual` falls short of `expected`, or `undefined` if it matches. `path` names the part being compared. */
export function mismatch(actual: unknown, expected: Expected, scope: Scope, path = 'result'): Failure | undefined {
  const unless = (matches: boolean): Failure | undefined =>
    matches ? undefined : { message: `wrong ${path}`, expected: showValue(expected), actual: describe(actual) };
  const compareBytes = (found: string | null | undefined, wanted: string): Failure | undefined =>
    typeof found === 'string' ? byteMismatch(found, wanted, path) : unless(false);

  if (expected === null) return unless(actual === null || bytesOf(actual) === null);
  if (typeof expected === 'string') return compareBytes(stringOf(actual), expected);
  if (typeof expected !== 'object') return unless(Object.is(actual, expected));
  if ('repeat' in expected) return compareBytes(stringOf(actual), expected.repeat.repeat(expected.times));
  if ('bytes' in expected) return compareBytes(bytesOf(actual), expected.bytes);
  if ('prefix' in expected) return compareBytes(bytesOf(actual)?.slice(0, expected.prefix.length), expected.prefix);
  if ('big' in expected) return unless(actual === BigInt(expected.big));
  if ('float' in expected) return unless(Object.is(actual, FLOATS[expected.float]));
  if ('undefined' in expected) return unless(actual === undefined);
  if ('text' in expected) return unless(actual === expected.text);
  if ('near' in expected) return unless(typeof actual === 'number' && Math.abs(actual - expected.near) <= TOLERANCE);
  if ('sign' in expected) return unless(typeof actual === 'number' && Math.sign(actual) === expected.sign);
  if ('same' in expected) return unless(isSame(actual, scope.variable(expected.same)));
  if ('instance' in expected) return unless(actual instanceof (scope.exported(expected.instance) as typeof Object));
  if ('not' in expected) return unless(mismatch(actual, expected.not, scope) !== undefined);
  if ('throws' in expected) return { ...unless(false), message: 'nothing was thrown' };

  const isList = 'list' in expected;
  if (actual == null || (isList && (actual as unknown[]).length !== expected.list.length)) return unless(false);
  scope.host.coverage?.noteInstance(actual);
  for (const [name, item] of Object.entries(isList ? expected.list : expected.struct)) {
    const failure = mismatch(scope.member(actual, name), item, scope, isList ? `${path}[${name}]` : `${path}.${name}`);
    if (failure) return failure;
  }
  return undefined;
}

function isSame(actual: unknown, other: unknown): boolean {
  if (!(isArray(actual) && isArray(other))) return actual === other;
  return actual.buffer === other.buffer && actual.byteOffset === other.byteOffset;
}

function byteMismatch(actual: string, expected: string, path: string): Failure | undefined {
  if (actual === expected) return undefined;
  return {
    message: `wrong ${path}`,
    expected: describeBytes(expected),
    actual: describeBytes(actual),
    difference: firstDifference(actual, expected),
  };
}

function firstDifference(actual: string, expected: string): Difference {
  let at = 0;
  while (actual[at] === expected[at]) at++;
  const from = Math.max(0, at - BYTES_BEFORE);
  return { at, from, expected: expected.slice(from, at + BYTES_AFTER), actual: actual.slice(from, at + BYTES_AFTER) };
}
