import { dialectOf } from '../cases/format.js';
import { DIALECTS, type Dialect } from '../dialects.js';
import { loadCaseFiles, loadCatalogue, loadSuite, type Suite } from '../suite/load.js';
import { UsageError } from '../usage-error.js';
import type { Options } from './options.js';

/** Whether the options leave out some of a dialect's built-in cases. */
export function isPartial({ filter, caseFiles }: Options): boolean {
  return filter !== undefined || caseFiles.length > 0;
}

function chooseDialects({ dialects, modules }: Options): readonly Dialect[] {
  if (dialects.length > 0) return dialects;
  return modules.size > 0 ? [...modules.keys()] : DIALECTS;
}

/** The suites to run, cut down to the cases asked for. */
export function selectSuites(options: Options): Suite[] {
  const { filter, caseFiles } = options;
  const dialects = chooseDialects(options);
  if (!isPartial(options)) return dialects.map((dialect) => loadSuite(dialect));

  const ownCases = loadCaseFiles(caseFiles);
  const suites = dialects.flatMap((dialect) => {
    if (caseFiles.length === 0) return loadSuite(dialect);
    const cases = ownCases.filter((testCase) => dialectOf(testCase) === dialect);
    return cases.length > 0 ? { ...loadCatalogue(dialect), cases } : [];
  });
  if (suites.length === 0) throw new UsageError(`no case in ${caseFiles.join(', ')} is for ${dialects.join(' or ')}`);

  const matching = suites
    .map((suite) => ({ ...suite, cases: suite.cases.filter(({ id }) => filter?.test(id) ?? true) }))
    .filter(({ cases }) => cases.length > 0);
  if (matching.length === 0) throw new UsageError(`no case matches the filter ${filter?.source}`);
  return matching;
}
