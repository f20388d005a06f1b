import { causeOf } from '../suite/causes.js';
import { pathOf } from './failure.js';
import { buildMatrix } from './matrix.js';
import {
  allCases,
  countByBasis,
  countStatuses,
  type DialectReport,
  hasPassed,
  implementationOf,
  type Report,
} from './model.js';
import { countVerdicts, judgeFunctions } from './verdicts.js';

/** Raised only when a field goes or changes its meaning. Fields may be added within a version. */
const FORMAT_VERSION = 1;

function toJson(run: DialectReport): object {
  const { dialect, library, module, api, gaps, causes, cases } = run;
  const functions = judgeFunctions(run);
  return {
    dialect,
    library,
    implementation: implementationOf(run),
    module,
    totals: countStatuses(cases),
    byBasis: Object.fromEntries(countByBasis(cases)),
    byVerdict: countVerdicts(functions),
    functions: functions.map((result) => ({
      name: result.name,
      kind: result.kind,
      verdict: result.verdict,
      reason: result.reason,
      moreReasons: result.moreReasons,
      totals: countStatuses(result.cases),
      cases: result.cases.map(({ id }) => id),
    })),
    api,
    gaps,
    cases: cases.map((result) => ({
      ...result,
      steps: undefined,
      path: pathOf(result),
      cause: causeOf(result, causes)?.cause,
    })),
  };
}

/** Every result but the cases' steps, which `path` and `line` lead to. docs/conformance.md describes the fields. */
export function renderJson(report: Report): string {
  const { version, runtime, kernel, partial, comparisons } = report;
  const document = {
    format: 'charstar-conformance',
    formatVersion: FORMAT_VERSION,
    version,
    runtime,
    kernel,
    partial,
    ok: hasPassed(report),
    totals: countStatuses(allCases(report)),
    dialects: report.dialects.map(toJson),
    matrix: buildMatrix(report),
    comparisons,
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}
