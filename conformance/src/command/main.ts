import process from 'node:process';
import { printable } from '../report/printable.js';
import { UsageError } from '../usage-error.js';

const SIGNAL_STATUS = { SIGHUP: 129, SIGINT: 130, SIGQUIT: 131, SIGTERM: 143 };

/** Runs a command's body as the program: its result is the exit status, and a wrong call exits with 2. */
export async function main(name: string, body: (args: string[]) => Promise<number>): Promise<void> {
  // Exiting, unlike dying of the signal, runs the handlers that end the worker and remove its files.
  for (const [signal, status] of Object.entries(SIGNAL_STATUS)) process.on(signal, () => process.exit(status));
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // A reader such as `head` may leave early.
      if (error.code !== 'EPIPE') throw error;
    });
  }
  try {
    process.exitCode = await body(process.argv.slice(2));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    process.stderr.write(`${name}: ${printable(error.message)}\n`);
    process.exitCode = 2;
  }
}
