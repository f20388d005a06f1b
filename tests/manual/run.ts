import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Checker } from './checker.js';
import { ExampleError, readClaims } from './claims.js';
import { parse } from './comments.js';
import { CHECKER, compile } from './compile.js';
import type { Example } from './extract.js';
import { checkImports, load } from './imports.js';

async function inEmptyFolder(action: () => Promise<void>): Promise<void> {
  const before = process.cwd();
  const folder = mkdtempSync(join(tmpdir(), 'charstar-example-'));
  process.chdir(folder);
  try {
    await action();
  } finally {
    process.chdir(before);
    rmSync(folder, { recursive: true, force: true });
  }
}

async function execute(code: string, scope: Record<string, unknown>): Promise<void> {
  const file = parse(code);
  if (file.statements.length === 0) throw new ExampleError(0, 'the example is empty');
  const claims = readClaims(file);
  const body = compile(file, claims);
  checkImports(file);
  const checker = new Checker(claims);
  const variables = { ...scope, require: load, exports: {}, [CHECKER]: checker };
  const program = new Function(...Object.keys(variables), `return (async () => {\n${body}\n})();`);
  await inEmptyFolder(() => program(...Object.values(variables)));
  checker.conclude();
}

/** Runs an example from the file `path` with `scope` as its variables. A failure names the file and the line. */
export async function runExample(path: string, example: Example, scope: Record<string, unknown> = {}): Promise<void> {
  try {
    await execute(example.code, scope);
  } catch (error) {
    const [line, problem] = error instanceof ExampleError ? [error.line, error.message] : [0, String(error)];
    throw new Error(`${path}:${example.line + line}: ${problem}`, { cause: error });
  }
}
