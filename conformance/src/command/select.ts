import { type Case, dialectOf, type LocatedCase } from '../cases/format.js';
import { DIALECTS, type Dialect } from '../dialects.js';
import { loadCaseFiles, loadSuite, type Suite } from '../suite/load.js';
import { UsageError } from '../usage-error.js';
import type { Options } from './options.js';

export interface Selection extends Suite {
  /** In a partial run, the dialect's built-in cases that were not chosen. */
  leftOut?: LocatedCase[];
}

/** Whether the options leave out some of a dialect's built-in cases. */
export function isPartial({ filter, bases, caseFiles }: Options): boolean {
  return filter !== undefined || bases.length > 0 || caseFiles.length > 0;
}

function chooseDialects({ dialects, candidates }: Options): readonly Dialect[] {
  if (dialects.length > 0) return dialects;
  return candidates.length > 0 ? [...new Set(candidates.flatMap((candidate) => candidate.dialects))] : DIALECTS;
}

/** The suites to run, cut down to the cases asked for. */
export function selectSuites(options: Options): Selection[] {
  const { filter, bases, caseFiles } = options;
  let dialects = chooseDialects(options);
  if (!isPartial(options)) return dialects.map((dialect) => loadSuite(dialect));

  const ownCases = caseFiles.length > 0 ? loadCaseFiles(caseFiles) : undefined;
  if (ownCases) {
    const served = dialects.filter((dialect) => ownCases.some((testCase) => dialectOf(testCase) === dialect));
    if (served.length === 0) throw new UsageError(`no case in ${caseFiles.join(', ')} is for ${dialects.join(' or ')}`);
    dialects = served;
  }

  const isChosen = ({ id, basis }: Case): boolean =>
    (filter?.test(id) ?? true) && (bases.length === 0 || bases.includes(basis));
  const selections = dialects.flatMap((dialect) => {
    const suite = loadSuite(dialect);
    const cases = (ownCases ?? suite.cases).filter((testCase) => dialectOf(testCase) === dialect && isChosen(testCase));
    const leftOut = suite.cases.filter((testCase) => ownCases || !isChosen(testCase));
    return cases.length > 0 ? { ...suite, cases, leftOut } : [];
  });
  if (selections.length > 0) return selections;
  const wishes = [filter && `the filter ${filter.source}`, bases.length > 0 && `the basis ${bases.join(' or ')}`];
  throw new UsageError(`no case matches ${wishes.filter(Boolean).join(' and ')}`);
}
