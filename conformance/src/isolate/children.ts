// The care of the processes that run someone else's code: what they print, how long they take, and that they end.
import type { ChildProcess } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';

const MAX_OUTPUT = 2 ** 20;
const POLL_MS = 100;

/** The extra time that a module or a program has to start. */
export const LOADING_MS = 10_000;

/** Spawn options that make a child the head of a process group, so that its own children can be ended with it. */
export const OWN_GROUP = { detached: process.platform !== 'win32' };

const cleanUps = new Set<() => void>();
let outputRoom = MAX_OUTPUT;

function cleanUpAll(): void {
  for (const cleanUp of [...cleanUps].reverse()) cleanUp();
}

/** Returns a function that runs `action` once. If nobody calls it, it runs when this process exits. */
function atExitOrBefore(action: () => void): () => void {
  const cleanUp = (): void => {
    if (!cleanUps.delete(cleanUp)) return;
    if (cleanUps.size === 0) process.off('exit', cleanUpAll);
    action();
  };
  if (cleanUps.size === 0) process.on('exit', cleanUpAll);
  cleanUps.add(cleanUp);
  return cleanUp;
}

export function temporaryFolder(): { path: string; remove(): void } {
  const path = mkdtempSync(join(tmpdir(), 'charstar-'));
  return { path, remove: atExitOrBefore(() => rmSync(path, { recursive: true, force: true })) };
}

/** Kills a child's group once the child or this process exits. Returns a function that does so at once. */
export function confine(child: ChildProcess): () => void {
  const kill = atExitOrBefore(() => {
    try {
      if (child.pid !== undefined) process.kill(-child.pid, 'SIGKILL');
    } catch {
      // The group is gone, or the system has no groups.
      child.kill('SIGKILL');
    }
  });
  child.on('exit', kill);
  return kill;
}

export function describeExit(code: number | null, signal: string | null): string {
  return `the process ${signal ? `crashed with ${signal}` : `exited with code ${code}`}`;
}

export function describeTimeout(timeoutMs: number): string {
  return `timed out: no result within ${timeoutMs / 1000} s`;
}

/** Passes on what an implementation prints, which helps its author, to standard error and up to a limit. */
export function relayOutput(chunk: Uint8Array): void {
  if (outputRoom < 0) return;
  process.stderr.write(chunk.subarray(0, outputRoom));
  outputRoom -= chunk.length;
  if (outputRoom < 0)
    process.stderr.write(`\ncharstar: the output passed ${MAX_OUTPUT / 2 ** 20} MiB, and is cut off\n`);
}

/**
 * Calls `onSilence` once `isActive` has said no for `timeoutMs`, or for `firstMs` at the start. Returns a function that
 * stops it. Polls are counted, not clock time, so that a suspended or starved machine is not taken for a hang.
 */
export function watchSilence(
  firstMs: number,
  timeoutMs: number,
  isActive: () => boolean,
  onSilence: () => void,
): () => void {
  let patience = firstMs;
  const poll = setInterval(() => {
    patience = isActive() ? timeoutMs : patience - POLL_MS;
    if (patience <= 0) onSilence();
  }, POLL_MS);
  return () => clearInterval(poll);
}
