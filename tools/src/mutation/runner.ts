import { type ChildProcess, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { confine, OWN_GROUP, temporaryFolder } from '../../../conformance/dist/isolate/children.js';
import type { Reply, Request, Setup } from './worker.js';

// Always the built worker, also when this file runs from its source in a test.
const WORKER = fileURLToPath(new URL('../../dist/mutation/worker.js', import.meta.url));
// Mutants leak memory and descriptors.
const MUTANTS_PER_PROCESS = 400;

/** Runs requests, one at a time, in a worker process that it replaces as needed. */
export class Runner {
  #worker: { child: ChildProcess; kill(): void; mutants: number } | undefined;

  constructor(readonly setup: Setup) {}

  /** Gives `undefined` if a case hung or crashed. */
  run(request: Request): Promise<Reply | undefined> {
    if (request.mutated && this.#worker && ++this.#worker.mutants > MUTANTS_PER_PROCESS) this.stop();
    this.#worker ??= { ...this.#start(), mutants: 0 };
    const { child } = this.#worker;
    return new Promise((resolve) => {
      const onExit = (): void => {
        this.stop();
        resolve(undefined);
      };
      child.once('exit', onExit).once('message', (reply: Reply) => {
        child.off('exit', onExit);
        resolve(reply);
      });
      child.send(request);
    });
  }

  stop(): void {
    this.#worker?.kill();
    this.#worker = undefined;
  }

  #start(): { child: ChildProcess; kill(): void } {
    // Cases keep their files here, and so does a mutant that garbles a path.
    const folder = temporaryFolder();
    // A mutant that adds one to standard error's descriptor must not write to the channel.
    const stdio = ['ignore', 'ignore', 'ignore', 'ignore', 'ipc'] as const;
    const child = fork(WORKER, { ...OWN_GROUP, cwd: folder.path, serialization: 'advanced', stdio: [...stdio] });
    const kill = confine(child);
    child.on('exit', folder.remove).send(this.setup);
    return { child, kill };
  }
}
