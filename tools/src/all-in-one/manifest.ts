import { join } from 'node:path';
import { listPackages, type Manifest, type Package, ROOT, readManifest } from '../packages.js';

/** The fields of the root package.json that follow from the published packages and the conformance command. */
function mirroredFields(packages: Package[]): Omit<Manifest, 'name' | 'description'> {
  const exports = packages.flatMap(({ id, manifest }) =>
    Object.entries(manifest.exports).map(([subpath, entry]) => {
      const files = Object.entries(entry).map(([condition, file]) => [
        condition,
        file.replace('/dist/', `/dist/${id}/`),
      ]);
      return [`./${id}${subpath.slice(1)}`, Object.fromEntries(files)];
    }),
  );
  const dependencies = [...packages.map(({ manifest }) => manifest), readManifest(join(ROOT, 'conformance'))]
    .flatMap((manifest) => Object.entries(manifest.dependencies ?? {}))
    .filter(([name]) => !name.startsWith('@charstar/'));
  return {
    version: packages[0]?.manifest.version ?? '',
    exports: Object.fromEntries(exports),
    dependencies: Object.fromEntries(dependencies),
  };
}

/** The text of the root package.json, which is also the all-in-one package's. */
export function renderManifest(): string {
  return `${JSON.stringify({ ...readManifest(ROOT), ...mirroredFields(listPackages()) }, null, 2)}\n`;
}
