import type { Manifest, Package } from '../packages.js';

/** The fields of the root package.json that follow from the published packages. */
export function mirroredFields(packages: Package[]): Omit<Manifest, 'name'> {
  const exports = packages.flatMap(({ id, manifest }) =>
    Object.entries(manifest.exports).map(([subpath, entry]) => {
      const files = Object.entries(entry).map(([condition, file]) => [
        condition,
        file.replace('/dist/', `/dist/${id}/`),
      ]);
      return [`./${id}${subpath.slice(1)}`, Object.fromEntries(files)];
    }),
  );
  const dependencies = packages
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
    .filter(([name]) => !name.startsWith('@charstar/'));
  return {
    version: packages[0]?.manifest.version ?? '',
    exports: Object.fromEntries(exports),
    dependencies: Object.fromEntries(dependencies),
  };
}
