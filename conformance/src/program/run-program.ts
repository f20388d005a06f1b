import type { Step } from '../cases/format.js';
import type { Outcome } from '../evaluate/outcome.js';
import { runCase } from '../evaluate/run-case.js';
import { temporaryFolder } from '../isolate/children.js';
import type { Job, TaskResult } from '../isolate/protocol.js';
import { Stops } from '../isolate/stops.js';
import type { JobResult } from '../isolate/supervise.js';
import { filesIn } from '../isolate/temporary-files.js';
import type { Command } from './channel.js';
import { reasonToSkip } from './expressible.js';
import { Program } from './program.js';

/** Runs cases on a program. One that hangs, ends or breaks the protocol fails that case, and is started again. */
export async function runProgram(
  command: Command,
  { dialect, tasks }: Pick<Job, 'dialect' | 'tasks'>,
  timeoutMs: number,
  onProgress?: (done: number) => void,
): Promise<JobResult> {
  const start = (): Promise<Program | string> =>
    Program.start(command, dialect, timeoutMs).catch((error: Error) => error.message);
  const first = await start();
  if (typeof first === 'string') return { exported: [], results: [], loadError: first };

  let program: Program | string = first;
  const folder = temporaryFolder();
  const files = filesIn(folder.path);
  const stops = new Stops();

  const run = async (steps: Step[]): Promise<TaskResult> => {
    const unused = (outcome: Outcome): TaskResult => ({ outcome, used: [] });
    const reason = reasonToSkip(steps, first) ?? stops.reasonToSkip(steps);
    if (reason) return unused({ status: 'skipped', reason });
    if (typeof program !== 'string' && program.channel.ending) program = await start();
    if (typeof program === 'string') {
      return unused({ status: 'failed', failure: { message: `cannot start the program again: ${program}` } });
    }
    const { implementation, values, used } = program.openCase();
    const outcome = await runCase({ steps }, implementation, { files, remote: values });
    const { ending } = program.channel;
    if (ending && outcome.status === 'failed') {
      stops.note(steps[outcome.failure.step ?? -1], ending.hung ? 'hung' : 'crashed');
    }
    return outcome.status === 'skipped' ? unused(outcome) : { outcome, used: [...used] };
  };

  try {
    const results: TaskResult[] = [];
    for (const { steps } of tasks) {
      results.push(await run(steps));
      onProgress?.(results.length);
    }
    return { exported: [...first.names], results };
  } finally {
    if (typeof program !== 'string') await program.channel.close();
    folder.remove();
  }
}
