import { type ChildProcess, fork } from 'node:child_process';

/**
 * Starts programs from a small process of its own. Starting one from here would fork this process, after which each
 * page of its heap faults on the next write: the first contestant to allocate would take tens of times its real time.
 */
export class Launcher {
  #helper: ChildProcess | undefined;

  /** What `program` prints. */
  run(program: string, args: string[]): Promise<string> {
    this.#helper ??= fork(new URL('launcher-child.js', import.meta.url), { execArgv: [] });
    const helper = this.#helper;
    return new Promise((resolve, reject) => {
      const onExit = (): void => reject(new Error(`${program} failed`));
      helper.once('exit', onExit).once('message', (output) => {
        helper.off('exit', onExit);
        resolve(output as string);
      });
      helper.send([program, ...args]);
    });
  }

  close(): void {
    if (this.#helper?.connected) this.#helper.disconnect();
  }
}
