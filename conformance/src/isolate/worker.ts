// The process in which a module under test runs. Its one argument is the folder that holds its job.
import { openSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { fileURLToPath } from 'node:url';
import { deserialize } from 'node:v8';
import { type Implementation, importDialect, selectKernel } from '../dialects.js';
import { Coverage } from '../evaluate/coverage.js';
import { describeError } from '../evaluate/describe.js';
import { observe } from '../evaluate/observe.js';
import { runCase } from '../evaluate/run-case.js';
import { JOB_FILE, JOURNAL_FILE, type Job, type JournalEvent } from './protocol.js';
import { filesIn } from './temporary-files.js';

const folder = process.argv[2] ?? '';
const job: Job = deserialize(readFileSync(join(folder, JOB_FILE)));
const journal = openSync(join(folder, JOURNAL_FILE), 'a');

function record(event: JournalEvent): void {
  writeSync(journal, `${JSON.stringify(event)}\n`);
}

async function importTypeScript(url: string): Promise<Implementation> {
  const { createJiti } = await import('jiti');
  return createJiti(url, { fsCache: false, interopDefault: false }).import(fileURLToPath(url));
}

async function load(): Promise<Implementation> {
  if (job.kernel !== 'auto') await selectKernel(job.kernel);
  if (!job.url) return importDialect(job.dialect);
  const module = await (/\.[cm]?ts$/.test(job.url) ? importTypeScript(job.url) : import(job.url));
  // A CommonJS module's exports may show only as its default export.
  return { ...module.default, ...module };
}

async function runTasks(implementation: Implementation): Promise<void> {
  const coverage = new Coverage(implementation, job.entries);
  const host = { files: filesIn(folder), coverage, beforeStep: record };
  record({ exported: [...coverage.exported] });
  for (const task of job.tasks) {
    if (task.observe) {
      record({ outcome: { status: 'passed' }, used: [], observed: observe(task.steps, implementation) });
      continue;
    }
    const outcome = await runCase(task, implementation, host);
    record({ outcome, used: coverage.takeUsed() });
    if (job.bail && outcome.status === 'failed') return;
  }
}

// The runner may have been killed outright.
process.on('disconnect', () => process.exit(1));
// Keeps the process alive, so that a promise that never settles is reported as a hang.
setInterval(() => {}, 60_000);
await load().then(runTasks, (error) => record({ loadError: describeError(error) }));
// That timer, and any that the module left behind, would keep it alive for good.
process.exit(0);
