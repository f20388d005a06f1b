import type { Case } from '../cases/format.js';
import type { Implementation } from '../dialects.js';
import { STRING_FORMS, type StringForm } from './bytes.js';
import { describeError } from './describe.js';
import type { Outcome } from './outcome.js';
import { type Host, Scope } from './scope.js';
import { runStep, runWaitingStep } from './steps.js';

/** Runs a case once for each form of string, and stops at its first failure. It never rejects. */
export async function runCase(
  testCase: Pick<Case, 'steps'>,
  implementation: Implementation,
  host: Host = {},
): Promise<Outcome> {
  const forms = Object.keys(STRING_FORMS) as StringForm[];
  for (const form of host.remote ? forms.slice(0, 1) : forms) {
    const scope = new Scope(implementation, form, host);
    for (const [index, step] of testCase.steps.entries()) {
      host.beforeStep?.(index);
      try {
        if ('await' in step || (host.remote && 'call' in step)) await runWaitingStep(step, scope);
        else runStep(step, scope);
      } catch (error) {
        const outcome = scope.outcome ?? { status: 'failed', failure: { message: describeError(error) } };
        if (outcome.status !== 'failed') return outcome;
        return { status: 'failed', failure: { ...outcome.failure, step: index, ...(host.remote ? {} : { form }) } };
      }
    }
  }
  return { status: 'passed' };
}
