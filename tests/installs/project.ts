import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll } from 'vitest';
import { ROOT } from '../../tools/src/packages.js';
import { packInto } from '../../tools/src/tarballs/pack.js';

// What a user's shell would have: none of the variables and folders that the running package manager adds.
export const ENVIRONMENT = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_)|npm_config_user_agent|NODE_PATH)/.test(name)),
  ),
  PATH: (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.endsWith(join('node_modules', '.bin')))
    .join(delimiter),
  NO_COLOR: '1',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
};

export const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'charstar-release-')));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Runs a program and gives its standard output. A failure throws, with all that it printed. */
export async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  const child = spawn(program, args, { cwd, env: ENVIRONMENT, stdio: ['ignore', 'pipe', 'pipe'] });
  let [output, errors] = ['', ''];
  child.stdout.setEncoding('utf8').on('data', (text) => (output += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (errors += text));
  const [status, signal] = await once(child, 'close');
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${signal ?? status}\n${output}${errors}`);
  return output;
}

/** A new project outside the checkout, in which npm has installed `packages`. */
export async function newProject(...packages: string[]): Promise<string> {
  const folder = mkdtempSync(join(scratch, 'project-'));
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }\n');
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
  return folder;
}

/** Packs a built package as `npm run tarballs` does, and gives the tarball's path. */
export const pack = (folder: string): string => packInto(scratch, folder);

/** A clone of the last commit, with nothing installed. */
export async function newClone(): Promise<string> {
  const folder = mkdtempSync(join(scratch, 'clone-'));
  await run(scratch, 'git', 'clone', '--quiet', ROOT, folder);
  return folder;
}
