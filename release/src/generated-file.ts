import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './packages.js';

/** Whether the command was called with `--check`. Any other argument exits with 2. */
function isCheck(script: string): boolean {
  const args = process.argv.slice(2);
  if (args.every((arg) => arg === '--check')) return args.length > 0;
  console.error(`Usage: npm run ${script} [-- --check]`);
  process.exit(2);
}

/** Writes a committed file that `npm run <script>` generates. With `--check`, fails the command if it differs. */
export function updateOrCheck(
  script: string,
  file: string,
  text: string,
  agrees = (a: string, b: string): boolean => a === b,
): void {
  const path = join(ROOT, file);
  if (!isCheck(script)) {
    writeFileSync(path, text);
  } else if (!existsSync(path) || !agrees(readFileSync(path, 'utf8'), text)) {
    console.error(`${file} is out of date: run "npm run ${script}", and review the diff`);
    process.exitCode = 1;
  }
}
