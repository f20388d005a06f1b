import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DIALECTS } from '@charstar/conformance/evaluate';

export const ROOT: string = fileURLToPath(new URL('../../', import.meta.url));

/** The files of one entry point, by export condition. */
export interface Entry {
  types: string;
  node?: string;
  default: string;
}

export interface Manifest {
  name: string;
  version: string;
  description: string;
  exports: Record<string, Entry>;
  dependencies?: Record<string, string>;
}

/** A published package. */
export interface Package {
  /** Its name without the scope, which is also its subpath of `charstar`. */
  id: string;
  folder: string;
  manifest: Manifest;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** Every package that the build found, in the order of the reports. */
export function listPackages(): Package[] {
  return DIALECTS.map((id) => {
    const folder = join(ROOT, 'packages', id);
    return { id, folder, manifest: readManifest(folder) };
  });
}

/** What a user writes to import each entry point of a package, with its files. */
export function entryPoints({ name, exports }: Manifest): [specifier: string, entry: Entry][] {
  return Object.entries(exports).map(([subpath, entry]) => [name + subpath.slice(1), entry]);
}
