import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Dialect } from '../../../conformance/dist/dialects.js';
import { ROOT } from '../packages.js';
import { parseModule } from './mutants.js';

/** A built JavaScript file. */
export interface BuiltModule {
  path: string;
  source: string;
  /** The TypeScript file that it was built from, from the repository's root. */
  origin: string;
  map: SourceMap;
  /** The path behind each specifier that names a module of ours. */
  imports: Map<string, string>;
}

export interface BuiltPackages {
  /** The path of each package's entry point on Node. */
  entries: Map<Dialect, string>;
  /** All of our modules that the entry points import. */
  modules: BuiltModule[];
}

/** The path of what a module imports from one of our packages. */
function resolveOurs(specifier: string, importer: string): string | undefined {
  if (specifier.startsWith('.')) return join(dirname(importer), specifier);
  return specifier.startsWith('@charstar/') ? fileURLToPath(import.meta.resolve(specifier)) : undefined;
}

function readModule(path: string): BuiltModule {
  const source = readFileSync(path, 'utf8');
  const map = new SourceMap(JSON.parse(readFileSync(`${path}.map`, 'utf8')));
  const origin = relative(ROOT, join(dirname(path), map.payload.sources[0] ?? ''));
  const imports = new Map<string, string>();
  for (const statement of parseModule(source).body) {
    const specifier = 'source' in statement ? String(statement.source?.value) : '';
    const imported = resolveOurs(specifier, path);
    if (imported) imports.set(specifier, imported);
  }
  return { path, source, origin, map, imports };
}

export function readBuiltPackages(dialects: readonly Dialect[]): BuiltPackages {
  const entries = new Map(dialects.map((name) => [name, fileURLToPath(import.meta.resolve(`@charstar/${name}`))]));
  const modules: BuiltModule[] = [];
  const paths = new Set(entries.values());
  for (const path of paths) {
    const module = readModule(path);
    modules.push(module);
    for (const imported of module.imports.values()) paths.add(imported);
  }
  return { entries, modules: modules.sort((a, b) => a.path.localeCompare(b.path, 'en')) };
}

/** The TypeScript file and line behind an offset in a built module. */
export function locate({ source, origin, map }: BuiltModule, offset: number): string {
  const lines = source.slice(0, offset).split('\n');
  const found = map.findEntry(lines.length - 1, lines.at(-1)?.length ?? 0);
  return 'originalLine' in found ? `${origin}:${found.originalLine + 1}` : origin;
}
