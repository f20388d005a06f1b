// Writes the module through which the conformance command imports our packages. Bundlers need each import spelled out.
import { existsSync, readdirSync, writeFileSync } from 'node:fs';

const PACKAGES = new URL('../packages/', import.meta.url);
const found = readdirSync(PACKAGES).filter((name) => existsSync(new URL(`${name}/package.json`, PACKAGES)));
// The C library's own functions come before the dialects.
const names = [...new Set(['core', ...found.filter((name) => name === 'libc'), ...found.sort()])];

const imports = names.map((name) => `  ${JSON.stringify(name)}: (): Promise<object> => import('@charstar/${name}'),\n`);
writeFileSync(
  new URL('../conformance/src/packages.generated.ts', import.meta.url),
  `// Written by the build, from the folders of packages/.\nexport const PACKAGES = {\n${imports.join('')}};\n`,
);
