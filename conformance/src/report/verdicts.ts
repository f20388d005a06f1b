import { type Case, isDivergence } from '../cases/format.js';
import type { ApiEntry } from '../evaluate/coverage.js';
import { groupByCause } from '../suite/causes.js';
import { Subjects } from '../suite/subjects.js';
import { type CaseResult, countStatuses, type DialectReport, plural } from './model.js';

/** How each verdict is labelled, in full and in a column's head, and what it means. */
export const VERDICTS = {
  identical: {
    title: 'Identical to the original',
    short: 'identical',
    meaning: 'It gives the original’s result in every case that was recorded from the original.',
  },
  differs: {
    title: 'Differs on purpose',
    short: 'differs',
    meaning: 'On some input the original breaks its own manual or is unsafe, and this does not copy it.',
  },
  unverified: {
    title: 'Unverified',
    short: 'unverified',
    meaning: 'Nothing failed, but no case about it was recorded from the original, or not all of those ran.',
  },
  failing: { title: 'Failing', short: 'failing', meaning: 'At least one case failed.' },
  addition: {
    title: 'No original',
    short: 'no original',
    meaning: 'charstar added it, so there is nothing to compare it with.',
  },
} as const;

export type Verdict = keyof typeof VERDICTS;

export const VERDICT_NAMES = Object.keys(VERDICTS) as Verdict[];

/** A function, or a class with all its members, and how it compares with the original. */
export interface FunctionResult {
  name: string;
  /** `topic` for cases that are about nothing in the API list. */
  kind: ApiEntry['kind'] | 'topic';
  verdict: Verdict;
  /** Why, in a line. */
  reason: string;
  /** Where it differs in several ways: the less common ones. */
  moreReasons?: string[];
  /** Other names to find it by: a class's members, and its name in C. */
  aliases: string[];
  cases: CaseResult[];
}

type Judgement = Pick<FunctionResult, 'verdict' | 'reason' | 'moreReasons'>;

function listCauses(divergences: readonly Case[], { causes }: DialectReport): string[] {
  return groupByCause(divergences, causes)
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([cause, [first]]) =>
      causes.includes(cause) ? `${cause.cause} ${cause.ours}` : `The original: ${first?.original}`,
    );
}

function judge(cases: CaseResult[], leftOut: Case[], isAddition: boolean, report: DialectReport): Judgement {
  const { failed } = countStatuses(cases);
  if (failed > 0) return { verdict: 'failing', reason: `Fails ${failed} of ${plural(cases.length, 'case')}.` };
  const passed = cases.filter(({ status }) => status === 'passed');
  if (isAddition) return { verdict: 'addition', reason: `Added by charstar. Passes ${plural(passed.length, 'case')}.` };
  if (passed.length === 0) {
    const skip = cases.find((result) => result.status === 'skipped');
    return { verdict: 'unverified', reason: skip ? `Every case was skipped: ${skip.reason}` : 'No case is about it.' };
  }

  // Our own package has its divergences whether or not this run shows them. Another's may well copy the original.
  const all = [...cases, ...leftOut];
  const divergences = (report.module === undefined ? all : passed).filter(isDivergence);
  const [cause, ...moreReasons] = listCauses(divergences, report);
  if (cause) return { verdict: 'differs', reason: cause, moreReasons };

  const isRecorded = ({ basis }: Case): boolean => basis === 'recorded';
  const [matched, recorded] = [passed.filter(isRecorded).length, all.filter(isRecorded).length];
  if (recorded === 0) {
    const reason = `Passes ${plural(passed.length, 'case')}, but has none recorded from the original.`;
    return { verdict: 'unverified', reason };
  }
  if (matched < recorded) {
    const reason = `Matches ${matched} of ${plural(recorded, 'recorded case')}. The rest did not run.`;
    return { verdict: 'unverified', reason };
  }
  const rest = passed.length > matched ? `, and passes ${plural(passed.length - matched, 'other')}` : '';
  const untried = all.filter(isDivergence).length;
  const caveat = untried > 0 ? ` It did not run ${plural(untried, 'case')} in which charstar differs.` : '';
  return {
    verdict: 'identical',
    reason: `Matches the original in ${plural(matched, 'recorded case')}${rest}.${caveat}`,
  };
}

function groupBySubject<C extends Case>(cases: readonly C[], namesOf: (testCase: C) => string[]): Map<string, C[]> {
  const groups = new Map<string, C[]>();
  for (const testCase of cases) {
    for (const name of namesOf(testCase)) groups.get(name)?.push(testCase) ?? groups.set(name, [testCase]);
  }
  return groups;
}

/** The verdicts, in alphabetical order. A partial run leaves out the functions that none of its cases is about. */
export function judgeFunctions(report: DialectReport): FunctionResult[] {
  const { api, cases, leftOut = [] } = report;
  const subjects = new Subjects(api, [...cases, ...leftOut]);
  // A case about several functions fails only the one at fault. For the others it counts as not run.
  const ran = groupBySubject(cases, (result) =>
    subjects.of(result, result.status === 'failed' ? (result.failure.step ?? 0) : undefined),
  );
  const meant = groupBySubject<Case>([...cases, ...leftOut], (testCase) => subjects.of(testCase));

  const names = new Set(ran.keys());
  for (const { name, kind, via } of api) {
    const isCallable = kind === 'function' || (kind === 'class' && subjects.membersOf(name).length > 0);
    if (isCallable && (leftOut.length === 0 || ran.has(via ?? name))) names.add(name);
  }
  return [...names]
    .sort((a, b) => a.localeCompare(b, 'en'))
    .map((name) => {
      const entry = subjects.entry(name);
      // A base class's methods are mostly called on a subclass, so that one's cases count too.
      const subclass = entry?.kind === 'class' ? entry.via : undefined;
      const witnesses = subclass ? [name, subclass] : [name];
      const own = witnesses.flatMap((witness) => ran.get(witness) ?? []);
      const counted = new Set<Case>(own);
      const missed = witnesses.flatMap((witness) => meant.get(witness) ?? []).filter((each) => !counted.has(each));
      const { verdict, reason, moreReasons } = judge(own, missed, entry?.addition === true, report);
      return {
        name,
        kind: entry?.kind ?? 'topic',
        verdict,
        reason: subclass ? `Judged together with ${subclass}. ${reason}` : reason,
        moreReasons,
        aliases: [...subjects.membersOf(name), ...(entry?.original ? [entry.original] : [])],
        cases: own,
      };
    });
}

export function countVerdicts(functions: readonly FunctionResult[]): Record<Verdict, number> {
  const counts = { identical: 0, differs: 0, unverified: 0, failing: 0, addition: 0 };
  for (const { verdict } of functions) counts[verdict]++;
  return counts;
}
