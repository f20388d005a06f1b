import { pathToFileURL } from 'node:url';
import type { Dialect } from '../dialects.js';
import type { Subject, TaskResult } from '../isolate/protocol.js';
import { type JobResult, supervise } from '../isolate/supervise.js';
import { buildCAdapter } from '../program/c-adapter.js';
import type { Command } from '../program/channel.js';
import { runProgram } from '../program/run-program.js';
import type { DialectReport, Report } from '../report/model.js';
import { compareDialects } from '../side-by-side/compare.js';
import { findGaps, tallyEntries } from '../suite/completeness.js';
import { UsageError } from '../usage-error.js';
import { packageVersion, runtimeName } from './environment.js';
import { type Candidate, OUR_NAME } from './implementations.js';
import type { Options } from './options.js';
import { Progress } from './progress.js';
import { isPartial, type Selection, selectSuites } from './select.js';

/** A candidate, or `undefined` for our own package. */
type Contestant = Candidate | undefined;

function contestantsOf(dialect: Dialect, { candidates, withCharstar }: Options): Contestant[] {
  const others = candidates.filter(({ dialects }) => dialects.includes(dialect));
  return withCharstar || others.length === 0 ? [undefined, ...others] : others;
}

function isModule(contestant: Contestant): boolean {
  return contestant === undefined || contestant.kind === 'module';
}

function subjectOf(dialect: Dialect, module: Contestant, { kernel }: Options): Subject {
  return { dialect, url: module && pathToFileURL(module.source).href, kernel };
}

const adapters = new WeakMap<Candidate, string>();

async function commandOf(candidate: Candidate): Promise<Command> {
  if (candidate.kind === 'program') return candidate.source;
  const adapter = adapters.get(candidate) ?? (await buildCAdapter(candidate.source));
  adapters.set(candidate, adapter);
  return [adapter];
}

async function runCases(
  suite: Selection,
  contestant: Contestant,
  options: Options,
  onProgress: (done: number) => void,
): Promise<JobResult> {
  const { dialect, entries, cases } = suite;
  const job = { ...subjectOf(dialect, contestant, options), entries, tasks: cases, bail: false };
  const result =
    contestant && !isModule(contestant)
      ? await runProgram(await commandOf(contestant), job, options.timeoutMs, onProgress)
      : await supervise(job, options.timeoutMs, onProgress);
  if (!contestant || !result.loadError) return result;
  const action = { module: 'load', program: 'start', compiler: 'start the C adapter built with' }[contestant.kind];
  throw new UsageError(`cannot ${action} ${contestant.source}: ${result.loadError.replace(/\s+/g, ' ')}`);
}

function reportOn(suite: Selection, contestant: Contestant, { exported, results }: JobResult): DialectReport {
  const { dialect, library, entries, causes, cases, leftOut } = suite;
  const usedByCase = results.map(({ used }) => used);
  const api = tallyEntries(entries, exported, usedByCase);
  return {
    dialect,
    library,
    implementation: contestant?.name ?? OUR_NAME,
    module: contestant?.source,
    api,
    // What a program lacks shows as skipped cases.
    gaps: leftOut || !isModule(contestant) ? [] : findGaps(suite, api),
    causes,
    cases: cases.map((testCase, i) => ({ ...testCase, ...(results[i] as TaskResult).outcome })),
    leftOut,
  };
}

async function runSuites(suites: readonly Selection[], options: Options): Promise<DialectReport[]> {
  const progress = new Progress();
  const reports: DialectReport[] = [];
  try {
    for (const suite of suites) {
      for (const contestant of contestantsOf(suite.dialect, options)) {
        const onProgress = (done: number): void => progress.update(suite.dialect, done, suite.cases.length);
        reports.push(reportOn(suite, contestant, await runCases(suite, contestant, options, onProgress)));
      }
    }
  } finally {
    progress.clear();
  }
  return reports;
}

/** The first module of each dialect, for the side-by-side tasks. */
function comparedSubjects(suites: readonly Selection[], options: Options): Subject[] {
  if (!options.outputs.html && !options.outputs.json) return [];
  return suites.flatMap(({ dialect }) => {
    const modules = contestantsOf(dialect, options).filter(isModule);
    return modules.length > 0 ? subjectOf(dialect, modules[0], options) : [];
  });
}

/** Runs the chosen cases on each implementation, in a process of its own for each dialect. */
export async function runConformance(options: Options): Promise<Report> {
  const { kernel, timeoutMs } = options;
  const suites = selectSuites(options);
  const dialects = await runSuites(suites, options);
  const comparisons = await compareDialects(comparedSubjects(suites, options), timeoutMs);
  const partial = isPartial(options);
  return { version: packageVersion(), runtime: runtimeName(), kernel, partial, dialects, comparisons };
}
