import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT: string = fileURLToPath(new URL('../../../', import.meta.url));

export interface Package {
  /** The name within `packages/`. */
  folder: string;
  name: string;
  description: string;
}

/** The published packages: core, then the dialects by name. */
export function listPackages(): Package[] {
  const manifestOf = (folder: string): string => join(ROOT, 'packages', folder, 'package.json');
  const folders = readdirSync(join(ROOT, 'packages')).filter((folder) => existsSync(manifestOf(folder)));
  return [...new Set(['core', ...folders.sort()])].map((folder) => {
    const { name, description } = JSON.parse(readFileSync(manifestOf(folder), 'utf8')) as Package;
    return { folder, name, description };
  });
}
