// Writes docs/api/ from the doc comments. With --check, fails if that folder is out of date.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listPackages, ROOT } from '../repository.js';
import { DocCommentError, differingPages, generatePages, readPages } from './generate.js';
import type { EntryPoint } from './project.js';

const FOLDER = join(ROOT, 'docs/api');

const TOOLKIT: EntryPoint = {
  page: 'core-dialect',
  specifier: '@charstar/core/dialect',
  description: 'The toolkit that dialects are written with',
  source: join(ROOT, 'packages/core/src/dialect.ts'),
};

function listEntryPoints(): EntryPoint[] {
  return listPackages().flatMap(({ folder, name, description }) => {
    const source = join(ROOT, 'packages', folder, 'src/index.ts');
    return [{ page: folder, specifier: name, description, source }, ...(folder === 'core' ? [TOOLKIT] : [])];
  });
}

function stop(status: number, message: string): never {
  console.error(message);
  process.exit(status);
}

const args = process.argv.slice(2);
if (args.some((arg) => arg !== '--check')) stop(2, 'Usage: npm --prefix docs/tools run api [-- --check]');

const pages = await generatePages(listEntryPoints()).catch((error: unknown) => {
  if (error instanceof DocCommentError) stop(1, error.message);
  throw error;
});
const stale = differingPages(readPages(FOLDER), pages);
if (args.includes('--check') && stale.length > 0) {
  stop(1, `Out of date in docs/api: ${stale.join(', ')}. Run: npm --prefix docs/tools run api`);
}
mkdirSync(FOLDER, { recursive: true });
for (const name of stale) {
  const text = pages.get(name);
  if (text === undefined) rmSync(join(FOLDER, name));
  else writeFileSync(join(FOLDER, name), text);
}
