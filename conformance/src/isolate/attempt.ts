import { fork } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { StringDecoder } from 'node:string_decoder';
import { fileURLToPath } from 'node:url';
import { serialize } from 'node:v8';
import { JOB_FILE, JOURNAL_FILE, type Job, type JournalEvent } from './protocol.js';

// Always the built worker, also when this file runs from its source in a test.
const WORKER = fileURLToPath(new URL('../../dist/isolate/worker.js', import.meta.url));
const STDERR = 2;
const POLL_MS = 100;
const LOADING_MS = 10_000;

/** How a worker ended. */
export interface Ending {
  hung: boolean;
  message: string;
}

/** Returns a function that passes on the events written to the journal since its last call, and counts them. */
function followJournal(journal: number, onEvent: (event: JournalEvent) => void): () => number {
  const decoder = new StringDecoder();
  let unfinished = '';
  return () => {
    const lines = (unfinished + decoder.write(readFileSync(journal))).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines) onEvent(JSON.parse(line));
    return lines.length;
  };
}

/** Runs one worker until it ends, or kills it once it has been silent for `timeoutMs`. */
export async function attempt(job: Job, timeoutMs: number, onEvent: (event: JournalEvent) => void): Promise<Ending> {
  const folder = mkdtempSync(join(tmpdir(), 'charstar-'));
  writeFileSync(join(folder, JOB_FILE), serialize(job));
  const journal = openSync(join(folder, JOURNAL_FILE), 'w+');
  const drain = followJournal(journal, onEvent);
  // What a module prints helps its author, but must stay out of the report on standard output.
  const output = job.bail ? 'ignore' : STDERR;
  const worker = fork(WORKER, [folder], { stdio: ['ignore', output, output, 'ipc'] });

  let hung = false;
  // Polls are counted, not clock time, so that a suspended or starved machine is not taken for a hang.
  let patience = timeoutMs + LOADING_MS;
  const poll = setInterval(() => {
    patience = drain() > 0 ? timeoutMs : patience - POLL_MS;
    if (patience > 0) return;
    hung = true;
    worker.kill('SIGKILL');
  }, POLL_MS);

  const cleanUp = (): void => {
    clearInterval(poll);
    process.off('exit', cleanUp);
    if (worker.exitCode === null && worker.signalCode === null) worker.kill('SIGKILL');
    closeSync(journal);
    rmSync(folder, { recursive: true, force: true });
  };
  process.on('exit', cleanUp);
  try {
    const ended = await new Promise<string>((resolve, reject) => {
      worker.on('error', reject);
      worker.on('exit', (code, signal) => resolve(signal ? `crashed with ${signal}` : `exited with code ${code}`));
    });
    drain();
    return { hung, message: hung ? `timed out: no result within ${timeoutMs / 1000} s` : `the process ${ended}` };
  } finally {
    cleanUp();
  }
}
