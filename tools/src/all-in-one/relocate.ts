import { dirname, relative, resolve, sep } from 'node:path';

/**
 * Points imports of `@charstar/x` at `charstar/x`. A package that imports itself by name goes through its own
 * `exports`, so the conditions still apply and there is one core. A space takes the place of the `@`, so that source
 * maps keep their columns.
 */
export function relocateImports(code: string): string {
  return code.replace(/(\bfrom |\bimport\(|^import )(['"])@(?=charstar\/)/gm, '$1 $2');
}

/** Keeps the names of a source map's sources true when it moves, so that no two packages share one. */
export function relocateSourceMap(text: string, from: string, to: string): string {
  const map: { sources: string[] } = JSON.parse(text);
  const sources = map.sources.map((source) => relative(dirname(to), resolve(dirname(from), source)));
  return JSON.stringify({ ...map, sources: sources.map((source) => source.replaceAll(sep, '/')) });
}
