import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Dialect } from '../../../conformance/dist/dialects.js';
import { ROOT } from '../packages.js';
import { parseModule } from './mutants.js';

/** A built JavaScript file. */
export interface BuiltModule {
  /** From the package's folder. */
  path: string;
  source: string;
  /** The TypeScript file that it was built from, from the repository's root. */
  origin: string;
  map: SourceMap;
}

export interface BuiltPackage {
  folder: string;
  /** The entry point on Node, from the folder. */
  entry: string;
  /** All that the entry point imports from its own package. */
  modules: BuiltModule[];
}

export function readBuiltPackage(dialect: Dialect): BuiltPackage {
  const folder = join(ROOT, 'packages', dialect);
  const entry = relative(folder, fileURLToPath(import.meta.resolve(`@charstar/${dialect}`)));
  const modules: BuiltModule[] = [];
  const paths = new Set([entry]);
  for (const path of paths) {
    const source = readFileSync(join(folder, path), 'utf8');
    const map = new SourceMap(JSON.parse(readFileSync(join(folder, `${path}.map`), 'utf8')));
    const origin = relative(ROOT, join(folder, dirname(path), map.payload.sources[0] ?? ''));
    modules.push({ path, source, origin, map });
    for (const statement of parseModule(source).body) {
      const specifier = 'source' in statement ? String(statement.source?.value) : '';
      if (specifier.startsWith('.')) paths.add(join(dirname(path), specifier));
    }
  }
  return { folder, entry, modules: modules.sort((a, b) => a.path.localeCompare(b.path, 'en')) };
}

/** The TypeScript file and line behind an offset in a built module. */
export function locate({ source, origin, map }: BuiltModule, offset: number): string {
  const lines = source.slice(0, offset).split('\n');
  const found = map.findEntry(lines.length - 1, lines.at(-1)?.length ?? 0);
  return 'originalLine' in found ? `${origin}:${found.originalLine + 1}` : origin;
}

/** Copies a package to `target`, sharing its dependencies, and returns the URL of the copy's entry point. */
export function copyPackage({ folder, entry }: BuiltPackage, target: string): string {
  for (const name of ['dist', 'package.json']) cpSync(join(folder, name), join(target, name), { recursive: true });
  symlinkSync(join(folder, 'node_modules'), join(target, 'node_modules'), 'junction');
  return pathToFileURL(join(target, entry)).href;
}

/** Copies a package that depends on core alone, so that it imports the core in `coreCopy`. Returns its entry's URL. */
export function copyOnto({ folder, entry }: BuiltPackage, coreCopy: string, target: string): string {
  for (const name of ['dist', 'package.json']) cpSync(join(folder, name), join(target, name), { recursive: true });
  mkdirSync(join(target, 'node_modules', '@charstar'), { recursive: true });
  symlinkSync(coreCopy, join(target, 'node_modules', '@charstar', 'core'), 'junction');
  return pathToFileURL(join(target, entry)).href;
}
