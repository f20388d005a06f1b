// Runs each program that its parent sends it, and answers with the output.
import { execFileSync } from 'node:child_process';

process.on('message', ([program, ...args]: [string, ...string[]]) => {
  process.send?.(execFileSync(program, args, { encoding: 'latin1', maxBuffer: 2 ** 28 }));
});
