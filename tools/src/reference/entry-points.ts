import { join } from 'node:path';
import { listPackages, ROOT } from '../packages.js';
import type { EntryPoint } from './project.js';

const TOOLKIT: EntryPoint = {
  page: 'core-dialect',
  specifier: '@charstar/core/dialect',
  description: 'The toolkit that dialects are written with',
  source: join(ROOT, 'packages/core/src/dialect.ts'),
};

export function listEntryPoints(): EntryPoint[] {
  return listPackages().flatMap(({ id, folder, manifest: { name, description } }) => {
    const source = join(folder, 'src/index.ts');
    return [{ page: id, specifier: name, description, source }, ...(id === 'core' ? [TOOLKIT] : [])];
  });
}
