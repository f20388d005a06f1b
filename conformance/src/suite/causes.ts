import { type Case, isDivergence } from '../cases/format.js';
import type { Cause } from './load.js';

const UNKNOWN_CAUSE: Cause = { cause: 'No cause is on file.', ours: 'See each case.', match: '' };

/** The divergences among `cases`, by cause, in the order of the causes. Those that match none come last. */
export function groupByCause<C extends Case>(cases: readonly C[], causes: readonly Cause[]): [Cause, C[]][] {
  const groups = new Map([...causes, UNKNOWN_CAUSE].map((cause): [Cause, C[]] => [cause, []]));
  for (const testCase of cases.filter(isDivergence)) {
    groups.get(causeOf(testCase, causes) ?? UNKNOWN_CAUSE)?.push(testCase);
  }
  return [...groups].filter(([, members]) => members.length > 0);
}

/** The first cause that matches a divergence; `undefined` for any other case. */
export function causeOf(testCase: Case, causes: readonly Cause[]): Cause | undefined {
  if (!isDivergence(testCase)) return undefined;
  return causes.find(({ match }) => new RegExp(match).test(testCase.original ?? ''));
}
