import { fork } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { serialize } from 'node:v8';
import {
  confine,
  describeExit,
  describeTimeout,
  LOADING_MS,
  OWN_GROUP,
  relayOutput,
  temporaryFolder,
  watchSilence,
} from './children.js';
import { JOB_FILE, JOURNAL_FILE, type Job, type JournalEvent } from './protocol.js';

// Always the built worker, also when this file runs from its source in a test.
const WORKER = fileURLToPath(new URL('../../dist/isolate/worker.js', import.meta.url));
const LAST_OUTPUT_MS = 1000;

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
  const folder = temporaryFolder();
  writeFileSync(join(folder.path, JOB_FILE), serialize(job));
  const journal = openSync(join(folder.path, JOURNAL_FILE), 'w+');
  const drain = followJournal(journal, onEvent);
  const output = job.bail ? 'ignore' : 'pipe';
  const worker = fork(WORKER, [folder.path], { ...OWN_GROUP, stdio: ['ignore', output, output, 'ipc'] });
  const kill = confine(worker);
  const pipes = [worker.stdout, worker.stderr];
  for (const pipe of pipes) pipe?.on('data', relayOutput);

  let hung = false;
  const stopWatching = watchSilence(
    timeoutMs + LOADING_MS,
    timeoutMs,
    () => drain() > 0,
    () => {
      hung = true;
      kill();
    },
  );
  try {
    const closed = new Promise((resolve) => worker.on('close', resolve));
    const [code, signal] = await once(worker, 'exit');
    stopWatching();
    // A process that left the worker's group may hold the pipes open for good.
    await Promise.race([closed, delay(LAST_OUTPUT_MS, undefined, { ref: false })]);
    drain();
    return { hung, message: hung ? describeTimeout(timeoutMs) : describeExit(code, signal) };
  } finally {
    stopWatching();
    kill();
    for (const pipe of pipes) pipe?.destroy();
    closeSync(journal);
    folder.remove();
  }
}
