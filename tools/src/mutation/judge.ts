import { serialize } from 'node:v8';
import { Progress } from '../../../conformance/dist/command/progress.js';
import type { Suite } from '../../../conformance/dist/suite/load.js';
import { UsageError } from '../../../conformance/dist/usage-error.js';
import { readBuiltPackages } from './built-package.js';
import { applyMutant } from './mutants.js';
import { findReach, type Trial } from './reach.js';
import { Runner } from './runner.js';
import { toScript } from './to-script.js';
import type { Setup } from './worker.js';

export interface Survivor extends Trial {
  /** Whether any case ran the code that it changes. */
  isReached: boolean;
}

export interface JudgeOptions {
  jobs: number;
  /** A case counts as hung after this much processor time, on top of a multiple of what it takes with no mutant. */
  limitMs: number;
}

const SLOWDOWN_ALLOWED = 10;

type Cases = Pick<Suite, 'dialect' | 'cases'>;

async function prepare(suites: readonly Cases[], limitMs: number): Promise<Setup> {
  const { entries, modules } = readBuiltPackages(suites.map(({ dialect }) => dialect));
  const scripts = await Promise.all(modules.map((module) => toScript(module)));
  const cases = suites.flatMap(({ dialect, cases }) =>
    cases.map(({ id, steps }) => ({ id, entry: entries.get(dialect) as string, steps: serialize(steps), limitMs })),
  );
  return { scripts, cases, probes: 0 };
}

/** Runs cases against mutants, and learns which cases to try first. */
class Judge {
  readonly runner: Runner;
  /** For each case, the number of the last kill that it made. */
  readonly #lastKill: number[];
  #kills = 0;

  constructor(setup: Setup) {
    this.runner = new Runner(setup);
    this.#lastKill = setup.cases.map(() => 0);
  }

  async kills({ module, mutant }: Trial, reaching: number[]): Promise<boolean> {
    if (reaching.length === 0) return false;
    // The mutants before this one were nearby, so their killers are likely to kill it too.
    const cases = reaching.toSorted((a, b) => (this.#lastKill[b] ?? 0) - (this.#lastKill[a] ?? 0));
    const mutated = await toScript(module, applyMutant(module.source, mutant));
    for (let attempt = 1; ; attempt++) {
      const reply = await this.runner.run({ cases, mutated });
      if (!reply) return true;
      if (!reply.failure) return false;
      const { index } = reply.failure;
      if (await this.#pass(cases.slice(0, cases.indexOf(index) + 1))) {
        this.#lastKill[index] = ++this.#kills;
        return true;
      }
      const id = this.runner.setup.cases[index]?.id;
      if (attempt > 1) throw new UsageError(`${id}, or a case that ran before it, fails with no mutant`);
      this.runner.stop();
    }
  }

  /** Without the mutant. If they do not, the fault lies in their order or in what an earlier mutant left behind. */
  async #pass(cases: number[]): Promise<boolean> {
    const reply = await this.runner.run({ cases });
    return reply !== undefined && !reply.failure;
  }
}

/** The trials that no case of these suites notices. */
export async function findSurvivors(
  suites: readonly Cases[],
  trials: readonly (Trial | Survivor)[],
  { jobs, limitMs }: JudgeOptions,
): Promise<Survivor[]> {
  const setup = await prepare(suites, limitMs);
  const { reach, costs } = await findReach(setup, trials);
  const costOf = (index: number): number => costs[index] ?? 0;
  for (const [index, each] of setup.cases.entries()) each.limitMs += SLOWDOWN_ALLOWED * costOf(index);

  const progress = new Progress();
  const survivors = new Map<Trial, Survivor>();
  const queue = trials.entries();
  async function work(judge: Judge): Promise<void> {
    try {
      for (const [index, trial] of queue) {
        progress.update(`${survivors.size} survived; mutant`, index + 1, trials.length);
        const reaching = (reach[index] ?? []).sort((a, b) => costOf(a) - costOf(b));
        const isReached = reaching.length > 0 || ('isReached' in trial && trial.isReached);
        if (!(await judge.kills(trial, reaching))) survivors.set(trial, { ...trial, isReached });
      }
    } finally {
      judge.runner.stop();
    }
  }
  await Promise.all(Array.from({ length: jobs }, () => work(new Judge(setup))));
  progress.clear();
  return trials.flatMap((trial) => survivors.get(trial) ?? []);
}
