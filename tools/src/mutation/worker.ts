// The process in which mutants run. It gets a Setup, and then answers each Request with a Reply.
import process from 'node:process';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { deserialize } from 'node:v8';
import { Worker } from 'node:worker_threads';
import type { Case } from '../../../conformance/dist/cases/format.js';
import { describeError } from '../../../conformance/dist/evaluate/describe.js';
import { runCase } from '../../../conformance/dist/evaluate/run-case.js';
import { filesIn } from '../../../conformance/dist/isolate/temporary-files.js';
import { compile, instantiate, type Script } from './scripts.js';

export interface PreparedCase {
  id: string;
  /** The path of its package's entry point. */
  entry: string;
  /** Serialized, since most workers need few of them. */
  steps: Uint8Array;
  /** The processor time after which it counts as hung. */
  limitMs: number;
}

export interface Setup {
  scripts: Script[];
  cases: PreparedCase[];
  probes: number;
}

/** Asks to run these cases in order on a fresh load of the scripts, up to the first failure. */
export interface Request {
  cases: number[];
  /** Takes the place of the script with its path. */
  mutated?: Script;
}

export interface Reply {
  failure?: { index: number; message: string };
  /** 1 for each probe that was reached. */
  hits: Uint8Array;
  processorMs: number;
}

function serve({ scripts, cases, probes }: Setup): (request: Request) => Promise<Reply> {
  const originals = new Map(scripts.map((script) => [script.path, compile(script)]));
  const host = { files: filesIn(process.cwd()) };
  const steps: Case['steps'][] = [];
  const running = new Int32Array(new SharedArrayBuffer(8));
  new Worker(new URL('./watchdog.js', import.meta.url), { workerData: running });
  let started = 0;

  async function failureOf(index: number, load: ReturnType<typeof instantiate>): Promise<string | undefined> {
    const testCase = cases[index] as PreparedCase;
    steps[index] ??= deserialize(testCase.steps) as Case['steps'];
    Atomics.store(running, 0, ++started);
    Atomics.store(running, 1, testCase.limitMs);
    try {
      const outcome = await runCase({ steps: steps[index] }, load(testCase.entry), host);
      return outcome.status === 'failed' ? outcome.failure.message : undefined;
    } catch (error) {
      return `cannot load the module: ${describeError(error)}`;
    }
  }

  return async ({ cases: indices, mutated }) => {
    const before = process.cpuUsage();
    const reply: Omit<Reply, 'processorMs'> = { hits: new Uint8Array(probes) };
    const load = instantiate(mutated ? new Map(originals).set(mutated.path, compile(mutated)) : originals, reply.hits);
    for (const index of indices) {
      const message = await failureOf(index, load);
      if (message === undefined) continue;
      reply.failure = { index, message };
      break;
    }
    // A rejection that nobody handles must end the process now, and not under the next mutant.
    await nextTurn();
    Atomics.store(running, 0, 0);
    const { user, system } = process.cpuUsage(before);
    return { ...reply, processorMs: (user + system) / 1000 };
  };
}

process.on('disconnect', () => process.exit(1));
process.once('message', (setup: Setup) => {
  const answer = serve(setup);
  process.on('message', async (request: Request) => process.send?.(await answer(request)));
});
