import type { Step } from '../cases/format.js';
import type { Implementation } from '../dialects.js';
import { stringOf } from './bytes.js';
import { describe, describeBytes, MAX_ITEMS_SHOWN } from './describe.js';
import { Scope } from './scope.js';
import { runStep } from './steps.js';

/** Runs steps and describes the result of the last one, in a form that compares across dialects. */
export function observe(steps: readonly Step[], implementation: Implementation): string {
  const scope = new Scope(implementation, 'terminated', {});
  try {
    return describePlainly(steps.map((step) => runStep(step, scope)).at(-1));
  } catch {
    const failure = scope.outcome?.status === 'failed' ? scope.outcome.failure : undefined;
    if (failure?.actual === undefined) return failure?.message ?? 'unreadable';
    return /^throws [^:]*/.exec(failure.actual)?.[0] ?? `returns ${failure.actual}`;
  }
}

// Leaves out what is only the type of a result: a terminator, a class, or the width of an integer.
function describePlainly(value: unknown): string {
  if (Array.isArray(value)) {
    return value.length > MAX_ITEMS_SHOWN ? `${value.length} items` : `[${value.map(describePlainly).join(', ')}]`;
  }
  const bytes = stringOf(value);
  if (bytes === undefined) return typeof value === 'bigint' ? String(value) : describe(value);
  return bytes === null ? 'null' : describeBytes(bytes);
}
