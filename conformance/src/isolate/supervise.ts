import { showCall } from '../cases/notation.js';
import type { Failure } from '../evaluate/outcome.js';
import { attempt } from './attempt.js';
import type { Job, Task, TaskResult } from './protocol.js';
import { Stops } from './stops.js';

export interface JobResult {
  /** The API entries that the module has. */
  exported: string[];
  /** One for each task, in order; with `bail`, only up to the first failure. */
  results: TaskResult[];
  /** Why the module did not load at all, which fails every task. */
  loadError?: string | undefined;
}

function failed(failure: Failure): TaskResult {
  return { outcome: { status: 'failed', failure }, used: [] };
}

/** Runs a job in a worker process. A task that hangs or ends the process fails, and a new worker takes the rest. */
export async function supervise(job: Job, timeoutMs: number, onProgress?: (done: number) => void): Promise<JobResult> {
  const results = new Map<Task, TaskResult>();
  const stops = new Stops();
  let exported: string[] | undefined;
  let loadError: string | undefined;

  let tasks = job.tasks;
  do {
    const seen: { done: number; loaded?: boolean; loadError?: string; step?: number } = { done: 0 };
    const ending = await attempt({ ...job, tasks }, timeoutMs, (event) => {
      if (typeof event === 'number') {
        seen.step = event;
      } else if ('exported' in event) {
        exported = event.exported;
        seen.loaded = true;
      } else if ('loadError' in event) {
        seen.loadError = event.loadError;
      } else {
        results.set(tasks[seen.done++] as Task, event);
        seen.step = undefined;
        onProgress?.(results.size);
      }
    });
    const hasBailed = (): boolean => job.bail && [...results.values()].some((r) => r.outcome.status === 'failed');
    const current = tasks[seen.done];
    if (!seen.loaded) {
      if (!exported) loadError = seen.loadError ?? ending.message;
      const message = `cannot load the module: ${seen.loadError ?? ending.message}`;
      for (const task of tasks) results.set(task, failed({ message }));
    } else if (current && !hasBailed()) {
      const step = current.steps[seen.step ?? -1];
      results.set(current, failed({ message: ending.message, step: seen.step, call: step && showCall(step) }));
      stops.note(step, ending.hung ? 'hung' : 'crashed');
      for (const task of tasks) {
        const reason = !results.has(task) && stops.reasonToSkip(task.steps);
        if (reason) results.set(task, { outcome: { status: 'skipped', reason }, used: [] });
      }
    }
    tasks = hasBailed() ? [] : tasks.filter((task) => !results.has(task));
  } while (tasks.length > 0);

  return { exported: exported ?? [], results: job.tasks.flatMap((task) => results.get(task) ?? []), loadError };
}
