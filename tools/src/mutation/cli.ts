import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { parseArguments, readCount, readDialect, readPattern } from '../../../conformance/dist/command/arguments.js';
import { main } from '../../../conformance/dist/command/main.js';
import { DIALECTS } from '../../../conformance/dist/dialects.js';
import { loadSuite, type Suite } from '../../../conformance/dist/suite/load.js';
import { UsageError } from '../../../conformance/dist/usage-error.js';
import { locate, readBuiltPackages } from './built-package.js';
import { findSurvivors, type Survivor } from './judge.js';
import { findMutants } from './mutants.js';
import type { Trial } from './reach.js';
import { sample } from './sample.js';

const HELP = `Usage: npm run mutate -- DIALECT [options]

Makes small faults in a built dialect, and lists those that no conformance case notices.

  --sample N     try only N mutants, picked at random
  --seed N       the seed for that pick (default 1)
  --files REGEX  mutate only the source files whose path matches. The default is every file that the package's
                 entry point imports, except core's kernels
  --also DIALECT for core: try the survivors on that dialect's cases too, which reach what core exports only to
                 dialects, and give a second score; repeatable, or "all"
  --retry FILE   try only the survivors that an earlier run printed to this file
  --limit MS     the processor time, on top of ten times its usual, after which a case counts as hung (default 3000)
  --jobs N       how many mutants to try at once (default 1)`;

// A run takes one path through the kernels, so core's cases cannot reach the others. The kernels have their own tests.
const ALL_BUT_KERNELS = '^(?!packages.core.src.kernels)';

const UNREACHED = '  (not reached)';

const OPTIONS = {
  sample: { type: 'string' },
  seed: { type: 'string', default: '1' },
  files: { type: 'string', default: ALL_BUT_KERNELS },
  also: { type: 'string', multiple: true },
  retry: { type: 'string' },
  limit: { type: 'string', default: '3000' },
  jobs: { type: 'string', default: '1' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** The mutants in what a package's entry point imports from that package. */
function listTrials({ dialect, entries }: Suite, files: RegExp): Trial[] {
  const labels = new Set(entries.flatMap(({ name }) => [name, ...name.split('.')]));
  return readBuiltPackages([dialect])
    .modules.filter(({ origin }) => origin.startsWith(join('packages', dialect, sep)))
    .filter(({ origin }) => files.test(origin) && !origin.endsWith('.generated.ts'))
    .flatMap((module) => findMutants(module.source, labels).map((mutant) => ({ module, mutant })));
}

const describe = ({ module, mutant }: Trial): string => `${locate(module, mutant.start)}  ${mutant.description}`;

/** The trials that an earlier run printed. Line numbers are ignored, since edits move them. */
function listedIn(path: string, trials: Trial[]): Trial[] {
  const keyOf = (line: string): string => line.replace(/:\d+/, '').replace(UNREACHED, '');
  const listed = new Set(readFileSync(path, 'utf8').split('\n').map(keyOf));
  return trials.filter((trial) => listed.has(keyOf(describe(trial))));
}

function score(trials: Trial[], survivors: Survivor[]): string {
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
  const inFiles = listTrials(suite, readPattern('files', values.files));
  const all = values.retry === undefined ? inFiles : listedIn(values.retry, inFiles);
  const seed = readCount('seed', values.seed);
  const trials = values.sample === undefined ? all : sample(all, readCount('sample', values.sample), seed);
  if (trials.length === 0) throw new UsageError('there is no mutant to try');
  const others = DIALECTS.filter((name) => name !== 'core');
  const also = (values.also ?? []).flatMap((name) => (name === 'all' ? others : readDialect(name)));
  if (also.length > 0 && suite.dialect !== 'core') throw new UsageError('--also is only for core');

  const options = { jobs: Math.max(1, readCount('jobs', values.jobs)), limitMs: readCount('limit', values.limit) };
  const own = await findSurvivors([suite], trials, options);
  let survivors = own;
  if (also.length > 0) {
    const suites = also.map((name) => loadSuite(name));
    survivors = await findSurvivors(suites, own, options);
  }
  for (const survivor of survivors) console.log(describe(survivor) + (survivor.isReached ? '' : UNREACHED));
  const scope = trials.length < all.length ? `, sampled from ${all.length} with seed ${seed}` : '';
  console.log(`${suite.dialect}: ${score(trials, own)}${scope}`);
  if (values.also) console.log(`with the cases of ${also.join(', ')}: ${score(trials, survivors)}`);
  return 0;
});
