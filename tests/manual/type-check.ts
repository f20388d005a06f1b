import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { listPackages, ROOT } from '../../tools/dist/packages.js';
import type { LocatedExample } from './examples.js';

const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'es2022',
  module: 'nodenext',
  lib: ['es2023', 'dom', 'dom.iterable', 'dom.asynciterable', 'esnext.disposable'],
  types: ['node'],
};

/** The names that each package exports, types included. */
function exportedNames(): Map<string, string[]> {
  const entries = listPackages().map(
    ({ folder, manifest }) => [manifest.name, join(folder, 'dist/index.d.ts')] as const,
  );
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();
  return new Map(
    entries.map(([name, file]) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol;
      return [name, checker.getExportsOfModule(module).map((symbol) => symbol.name)];
    }),
  );
}

const EXPORTS = exportedNames();

/** The example as a module, with one line before it. A doc comment's imports and declarations hide its scope. */
function asModule({ code, scope }: LocatedExample): string {
  const isFree = (name: string): boolean =>
    !new RegExp(`^(?:(?:const|let|class|function) ${name}\\b|import .*\\b${name}\\b.* from)`, 'm').test(code);
  const names = EXPORTS.get(scope ?? '')?.filter((name) => code.includes(name) && isFree(name));
  return `${scope ? `import { ${names} } from '${scope}';` : 'export {};'}\n${code}`;
}

/** What `tsc --strict` finds wrong with the examples, each fault at its own file and line. */
export function typeErrors(examples: readonly LocatedExample[]): string {
  // Inside the checkout, both `charstar/x` and `@charstar/x` resolve.
  mkdirSync(join(ROOT, 'reports'), { recursive: true });
  const folder = mkdtempSync(join(ROOT, 'reports/examples-'));
  try {
    for (const [index, example] of examples.entries()) writeFileSync(join(folder, `${index}.mts`), asModule(example));
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions: COMPILER_OPTIONS }));
    const compiler = join(ROOT, 'node_modules/.bin/tsc');
    const { error, stdout, stderr } = spawnSync(compiler, ['--pretty', 'false'], { cwd: folder, encoding: 'utf8' });
    if (error) throw error;
    return (stdout + stderr).replace(/^(\d+)\.mts\((\d+),\d+\)/gm, (_, index, line) => {
      const example = examples[Number(index)] as LocatedExample;
      return `${example.path}:${example.line + Number(line) - 2}`;
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
