// The outputs that hold unwritten bytes. Only those are kept here, so a stream that is dropped once flushed is freed.
import type { Output } from './output.js';

interface Host {
  process?: { prependListener?(event: 'exit', listener: () => void): unknown; _exiting?: boolean };
}

const pending = /* @__PURE__ */ new Set<Output>();
let watchesExit = false;
let exitHasFlushed = false;

export function markPending(output: Output): void {
  pending.add(output);
  if (watchesExit) return;
  watchesExit = true;
  // First, since a listener that throws or calls `exit` keeps the later ones from running.
  (globalThis as Host).process?.prependListener?.('exit', () => {
    exitHasFlushed = true;
    flushAll();
  });
}

export function markFlushed(output: Output): void {
  pending.delete(output);
}

/** Whether it is too late to hold bytes back: in a user's exit listener, ours may have run, or could not be added. */
export function isExiting(): boolean {
  return exitHasFlushed || (globalThis as Host).process?._exiting === true;
}

/** Flushes every output, the newest first as in C, and tells whether all succeeded. */
export function flushAll(): boolean {
  const newestFirst = [...pending].sort((a, b) => b.serial - a.serial);
  return !newestFirst.map((output) => output.flush()).includes(false);
}
