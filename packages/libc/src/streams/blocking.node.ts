import { EIO } from '../errno/codes.js';
import { errno } from '../errno/errno.js';
import { ERRORS } from '../errno/table.js';

// Node cannot wait for a descriptor without its event loop, so one that is not ready is polled, ever more slowly.
const FIRST_PAUSE_MS = 0.05;
const LONGEST_PAUSE_MS = 10;

let sleeper: Int32Array | undefined;

/** Runs a system call until its descriptor is ready. An error sets `errno` and gives -1. */
export function blocking(call: () => number): number {
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      return call();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows ends a pipe with an error.
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN' && code !== 'EINTR') {
        errno.value = Number(Object.entries(ERRORS).find(([, entry]) => entry?.[0] === code)?.[0] ?? EIO);
        return -1;
      }
    }
    sleeper ??= new Int32Array(new SharedArrayBuffer(4));
    Atomics.wait(sleeper, 0, 0, pause);
  }
}
