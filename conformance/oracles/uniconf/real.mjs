import { spawnSync } from 'node:child_process';
import { formatCall } from './wire.mjs';

/** The driver's lines for each script. Where the library crashes they stop short, and a new driver runs the rest. */
export function runOnLibrary(driver, scripts, file) {
  const requests = scripts.map((script) => `${script.map(formatCall).join('\n')}\n\n`);
  const answers = [];
  while (answers.length < scripts.length) {
    const input = requests.slice(answers.length).join('');
    const { stdout, error } = spawnSync(driver, [file], { input, encoding: 'latin1', maxBuffer: 2 ** 28 });
    if (error && error.code !== 'EPIPE') throw error;
    answers.push([]);
    for (const line of stdout.split('\n').slice(0, -1)) {
      if (line === '') answers.push([]);
      else answers.at(-1).push(line);
    }
  }
  return answers.slice(0, scripts.length);
}
