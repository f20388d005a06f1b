import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { afterAll } from 'vitest';
import { ROOT } from '../../tools/src/packages.js';

// What a user's shell would have: none of the variables and folders that the running package manager adds.
const ENVIRONMENT = {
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

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'charstar-release-')));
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

/** Packs a built package as a release does, and gives the tarball's path. Only pnpm resolves `workspace:` ranges. */
export async function pack(folder: string): Promise<string> {
  const packer = folder === ROOT ? ['npm'] : ['node', join(ROOT, 'tools/pnpm.mjs')];
  const [program = '', ...args] = [...packer, 'pack', '--json', '--pack-destination', scratch];
  const [{ filename }] = [JSON.parse(await run(folder, program, ...args))].flat();
  return resolve(scratch, filename);
}
