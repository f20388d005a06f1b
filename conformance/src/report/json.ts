import { causeOf } from '../suite/causes.js';
import { allCases, countByBasis, countStatuses, hasPassed, type Report } from './model.js';

/** Raised only when a field goes or changes its meaning. Fields may be added within a version. */
const FORMAT_VERSION = 1;

/** Every result but the cases' steps, which `file` and `line` lead to. docs/conformance.md describes the fields. */
export function renderJson(report: Report): string {
  const { version, runtime, kernel, partial, comparisons } = report;
  const dialects = report.dialects.map(({ causes, cases, ...dialect }) => ({
    ...dialect,
    totals: countStatuses(cases),
    byBasis: Object.fromEntries(countByBasis(cases)),
    cases: cases.map((result) => ({ ...result, steps: undefined, cause: causeOf(result, causes)?.cause })),
  }));
  const document = {
    format: 'charstar-conformance',
    formatVersion: FORMAT_VERSION,
    version,
    runtime,
    kernel,
    partial,
    ok: hasPassed(report),
    totals: countStatuses(allCases(report)),
    dialects,
    comparisons,
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}
