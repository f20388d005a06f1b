// A thread that ends its process when a case hangs. It counts processor time, so other programs cannot make a case
// that is merely slow look hung.
import process from 'node:process';
import { workerData } from 'node:worker_threads';

const POLL_MS = 50;
// A case that waits for ever uses no processor time: less than any share of a core that a busy machine would give.
const STALL_POLLS = 200;
const STALL_SHARE = 0.01;

// A number that changes with each case and is 0 while none runs, then that case's limit in milliseconds.
const running = workerData as Int32Array;
let watched = { id: 0, since: 0, polls: 0 };

setInterval(() => {
  const { user, system } = process.cpuUsage();
  const now = (user + system) / 1000;
  const id = Atomics.load(running, 0);
  if (id === 0 || id !== watched.id) watched = { id, since: now, polls: 0 };
  const used = now - watched.since;
  const isStalled = ++watched.polls > STALL_POLLS && used < watched.polls * POLL_MS * STALL_SHARE;
  if (used > Atomics.load(running, 1) || isStalled) process.kill(process.pid, 'SIGKILL');
}, POLL_MS);
