import { type Case, isDivergence } from '../cases/format.js';
import type { Cause } from './load.js';

/** The first cause that matches a divergence; `undefined` for any other case. */
export function causeOf(testCase: Case, causes: readonly Cause[]): Cause | undefined {
  if (!isDivergence(testCase)) return undefined;
  return causes.find(({ match }) => new RegExp(match).test(testCase.original ?? ''));
}
