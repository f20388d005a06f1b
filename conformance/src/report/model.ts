import { BASES, type Basis, type LocatedCase } from '../cases/format.js';
import type { Dialect, Kernel } from '../dialects.js';
import type { Outcome, Status } from '../evaluate/outcome.js';
import type { Comparison } from '../side-by-side/compare.js';
import type { EntryResult } from '../suite/completeness.js';
import type { Cause } from '../suite/load.js';

export type CaseResult = LocatedCase & Outcome;

/** One implementation's results on one dialect's cases. */
export interface DialectReport {
  dialect: Dialect;
  library: string;
  /** What reports call the implementation. Untrusted, and unique within a dialect. See {@link implementationOf}. */
  implementation?: string | undefined;
  /** The path given to `--impl`, if someone else's module was tested. */
  module?: string | undefined;
  api: EntryResult[];
  /** What the completeness check found; empty in a partial run. */
  gaps: string[];
  causes: Cause[];
  cases: CaseResult[];
  /** In a partial run, the dialect's built-in cases that were not chosen. */
  leftOut?: readonly LocatedCase[] | undefined;
}

/** The results of a run, from which every report is drawn. */
export interface Report {
  version: string;
  runtime: string;
  kernel: Kernel;
  /** Whether only some cases ran, so that completeness could not be judged. */
  partial: boolean;
  /** A dialect stands here once for each implementation that ran its cases. */
  dialects: DialectReport[];
  /** Empty unless a report that shows them was asked for. */
  comparisons: Comparison[];
}

export type Counts = Record<Status, number>;

/** How each kind of evidence is headed and explained. */
export const EVIDENCE: Record<Basis, { title: string; meaning: string }> = {
  recorded: { title: 'Recorded', meaning: 'The original library gave this result.' },
  manual: { title: 'Manual', meaning: 'The library’s manual states it. Not verified.' },
  interpretation: { title: 'Interpreted', meaning: 'The manual is silent, and we filled the gap. Not verified.' },
  documented: {
    title: 'Differs: follows the manual',
    meaning: 'The original breaks its own manual, and we follow the manual.',
  },
  safety: {
    title: 'Differs: safer',
    meaning: 'The original overruns, crashes, loses data or is undefined, and we do not.',
  },
};

/** The name of the implementation that was tested. One name in several dialects is one column of the matrix. */
export function implementationOf({ implementation, module }: DialectReport): string {
  return implementation ?? module ?? 'charstar';
}

export function allCases(report: Report): CaseResult[] {
  return report.dialects.flatMap(({ cases }) => cases);
}

export function countStatuses(cases: readonly Outcome[]): Counts {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for (const { status } of cases) counts[status]++;
  return counts;
}

export function countByBasis(cases: readonly CaseResult[]): [Basis, Counts][] {
  return BASES.map((basis) => [basis, countStatuses(cases.filter((result) => result.basis === basis))]);
}

export function totalOf({ passed, failed, skipped }: Counts): number {
  return passed + failed + skipped;
}

/** `passed/total`, or a dash where there is no case. */
export function showShare(counts: Counts): string {
  return totalOf(counts) === 0 ? '–' : `${counts.passed}/${totalOf(counts)}`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function showCounts({ passed, failed, skipped }: Counts): string {
  return `${passed} passed, ${failed} failed, ${skipped} skipped`;
}

export function countCovered({ api }: DialectReport): number {
  return api.filter(({ cases }) => cases > 0).length;
}

export function showSetup({ version, runtime, kernel }: Report): string {
  return `charstar ${version} on ${runtime}, with ${kernel === 'auto' ? 'kernels chosen by size' : `${kernel} kernels`}`;
}

export function hasPassed(report: Report): boolean {
  return report.dialects.every(({ gaps, cases }) => gaps.length === 0 && countStatuses(cases).failed === 0);
}
