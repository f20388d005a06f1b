import { Progress } from '../../../conformance/dist/command/progress.js';
import { UsageError } from '../../../conformance/dist/usage-error.js';
import type { BuiltModule } from './built-package.js';
import type { Mutant } from './mutants.js';
import { addProbes } from './probes.js';
import { Runner } from './runner.js';
import { toScript } from './to-script.js';
import type { Setup } from './worker.js';

const TRACING_LIMIT_MS = 60_000;

export interface Trial {
  module: BuiltModule;
  mutant: Mutant;
}

export interface Reach {
  /** For each trial, the cases that run the code that it changes. */
  reach: number[][];
  /** For each case, its processor time in milliseconds. */
  costs: number[];
}

/** Runs each case with no mutant. Each gets a fresh load, or a cache would hide code from all but the first. */
export async function findReach(setup: Setup, trials: readonly Trial[]): Promise<Reach> {
  const scripts = setup.scripts.map((script) => {
    const inScript = [...trials.entries()].filter(([, { module }]) => module.path === script.path);
    const module = inScript[0]?.[1].module;
    const mutants = new Map(inScript.map(([index, { mutant }]) => [index, mutant]));
    return module ? toScript(module, addProbes(module.source, mutants)) : script;
  });
  const cases = setup.cases.map((each) => ({ ...each, limitMs: TRACING_LIMIT_MS }));
  const runner = new Runner({ scripts: await Promise.all(scripts), cases, probes: trials.length });
  const reach = trials.map((): number[] => []);
  const costs: number[] = [];
  const progress = new Progress();
  try {
    for (const [index, { id }] of cases.entries()) {
      progress.update('tracing case', index + 1, cases.length);
      const reply = await runner.run({ cases: [index] });
      if (!reply || reply.failure) {
        throw new UsageError(`${id} fails before any mutation: ${reply?.failure?.message ?? 'it hangs or crashes'}`);
      }
      costs.push(reply.processorMs);
      for (const [trial, reaching] of reach.entries()) if (reply.hits[trial]) reaching.push(index);
    }
  } finally {
    progress.clear();
    runner.stop();
  }
  return { reach, costs };
}
