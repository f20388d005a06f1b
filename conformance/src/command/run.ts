import { pathToFileURL } from 'node:url';
import type { Dialect } from '../dialects.js';
import type { Subject, TaskResult } from '../isolate/protocol.js';
import { supervise } from '../isolate/supervise.js';
import type { DialectReport, Report } from '../report/model.js';
import { compareDialects } from '../side-by-side/compare.js';
import { findGaps, tallyEntries } from '../suite/completeness.js';
import type { Suite } from '../suite/load.js';
import { packageVersion, runtimeName } from './environment.js';
import type { Options } from './options.js';
import { Progress } from './progress.js';
import { isPartial, selectSuites } from './select.js';

function subjectOf(dialect: Dialect, { modules, kernel }: Options): Subject {
  const module = modules.get(dialect);
  return { dialect, url: module && pathToFileURL(module).href, kernel };
}

async function runSuite(suite: Suite, options: Options, progress: Progress): Promise<DialectReport> {
  const { dialect, library, entries, causes, cases } = suite;
  const job = { ...subjectOf(dialect, options), entries, tasks: cases, bail: false };
  const { exported, results } = await supervise(job, options.timeoutMs, (done) =>
    progress.update(dialect, done, cases.length),
  );
  const usedByCase = results.map(({ used }) => used);
  const api = tallyEntries(entries, exported, usedByCase);
  return {
    dialect,
    library,
    module: options.modules.get(dialect),
    api,
    gaps: isPartial(options) ? [] : findGaps(suite, api),
    causes,
    cases: cases.map((testCase, i) => ({ ...testCase, ...(results[i] as TaskResult).outcome })),
  };
}

async function runSuites(suites: readonly Suite[], options: Options): Promise<DialectReport[]> {
  const progress = new Progress();
  const reports: DialectReport[] = [];
  for (const suite of suites) reports.push(await runSuite(suite, options, progress));
  progress.clear();
  return reports;
}

/** Runs the chosen cases, each dialect in a process of its own. */
export async function runConformance(options: Options): Promise<Report> {
  const { kernel, outputs, timeoutMs } = options;
  const suites = selectSuites(options);
  const compared = outputs.html || outputs.json ? suites.map(({ dialect }) => subjectOf(dialect, options)) : [];
  const [dialects, comparisons] = await Promise.all([runSuites(suites, options), compareDialects(compared, timeoutMs)]);
  const partial = isPartial(options);
  return { version: packageVersion(), runtime: runtimeName(), kernel, partial, dialects, comparisons };
}
