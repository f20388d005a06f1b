import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArguments, readCount, readDialect, readPattern } from '../../../conformance/dist/command/arguments.js';
import { main } from '../../../conformance/dist/command/main.js';
import { Progress } from '../../../conformance/dist/command/progress.js';
import { loadSuite, type Suite } from '../../../conformance/dist/suite/load.js';
import { UsageError } from '../../../conformance/dist/usage-error.js';
import { type BuiltModule, type BuiltPackage, locate, readBuiltPackage } from './built-package.js';
import { Judge } from './judge.js';
import { findMutants, type Mutant } from './mutants.js';
import { sample } from './sample.js';

const HELP = `Usage: npm run mutate -- DIALECT [options]

Makes small faults in a copy of a built dialect, and lists those that no conformance case notices.

  --sample N     try only N mutants, picked at random
  --seed N       the seed for that pick (default 1)
  --files REGEX  mutate only the source files whose path matches. The default is every file that the package's
                 entry point imports, except core's kernels
  --also DIALECT for core: try the survivors on that dialect's cases too, which reach what core exports only to
                 dialects, and give a second score; repeatable
  --jobs N       how many mutants to try at once (default 1)`;

// A run takes one path through the kernels, so core's cases cannot reach the others. The kernels have their own tests.
const ALL_BUT_KERNELS = '^(?!packages.core.src.kernels)';

const OPTIONS = {
  sample: { type: 'string' },
  seed: { type: 'string', default: '1' },
  files: { type: 'string', default: ALL_BUT_KERNELS },
  also: { type: 'string', multiple: true },
  jobs: { type: 'string', default: '1' },
  help: { type: 'boolean', short: 'h' },
} as const;

interface Trial {
  module: BuiltModule;
  mutant: Mutant;
}

function listTrials({ entries }: Suite, { modules }: BuiltPackage, files: RegExp): Trial[] {
  const labels = new Set(entries.flatMap(({ name }) => [name, ...name.split('.')]));
  return modules
    .filter(({ origin }) => files.test(origin) && !origin.endsWith('.generated.ts'))
    .flatMap((module) => findMutants(module.source, labels).map((mutant) => ({ module, mutant })));
}

async function findSurvivors(suite: Suite, built: BuiltPackage, trials: Trial[], jobs: number): Promise<Trial[]> {
  const scratch = mkdtempSync(join(tmpdir(), 'charstar-mutation-'));
  // A mutant that garbles a path then writes its file here.
  process.chdir(scratch);
  process.on('exit', () => {
    process.chdir(tmpdir());
    rmSync(scratch, { recursive: true, force: true });
  });
  const judges = Array.from({ length: jobs }, (_, i) => new Judge(suite, built, join(scratch, String(i))));
  const failure = await judges[0]?.firstFailure();
  if (failure) throw new UsageError(`${failure.id} fails before any mutation`);

  const progress = new Progress();
  const survivors = new Set<Trial>();
  const queue = trials.entries();
  await Promise.all(
    judges.map(async (judge) => {
      for (const [index, trial] of queue) {
        progress.update(`${survivors.size} survived; mutant`, index + 1, trials.length);
        if (!(await judge.kills(trial.module, trial.mutant))) survivors.add(trial);
      }
    }),
  );
  progress.clear();
  return trials.filter((trial) => survivors.has(trial));
}

function score(trials: Trial[], survivors: Trial[]): string {
  const killed = trials.length - survivors.length;
  const percent = (Math.floor((1000 * killed) / trials.length) / 10).toFixed(1);
  return `${killed} of ${trials.length} mutants killed (${percent}%)`;
}

await main('mutate', async (args) => {
  const { values, positionals } = parseArguments(args, OPTIONS);
  if (values.help || positionals.length !== 1) {
    console.log(HELP);
    return values.help ? 0 : 2;
  }
  const suite = loadSuite(readDialect(positionals[0] ?? ''));
  const built = readBuiltPackage(suite.dialect);
  const all = listTrials(suite, built, readPattern('files', values.files));
  const seed = readCount('seed', values.seed);
  const trials = values.sample === undefined ? all : sample(all, readCount('sample', values.sample), seed);
  if (trials.length === 0) throw new UsageError('there is no mutant to try');
  const also = (values.also ?? []).map((name) => loadSuite(readDialect(name)));
  if (also.length > 0 && suite.dialect !== 'core') throw new UsageError('--also is only for core');

  const jobs = Math.max(1, readCount('jobs', values.jobs));
  const own = await findSurvivors(suite, built, trials, jobs);
  let survivors = own;
  for (const other of also) survivors = await findSurvivors(other, built, survivors, jobs);
  for (const { module, mutant } of survivors) console.log(`${locate(module, mutant.start)}  ${mutant.description}`);
  const scope = trials.length < all.length ? `, sampled from ${all.length} with seed ${seed}` : '';
  console.log(`${suite.dialect}: ${score(trials, own)}${scope}`);
  if (values.also) console.log(`with the cases of ${values.also.join(', ')}: ${score(trials, survivors)}`);
  return 0;
});
