// Assembles the all-in-one package in the root's dist/, from the built packages and the conformance command.
import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listPackages, ROOT } from '../packages.js';
import { relocateImports, relocateSourceMap } from './relocate.js';

const DIST = join(ROOT, 'dist');

function copyBuild(source: string, target: string, wanted: RegExp): void {
  for (const name of readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((name) => wanted.test(name))) {
    const [from, to] = [join(source, name), join(target, name)];
    const text = readFileSync(from, 'utf8');
    mkdirSync(dirname(to), { recursive: true });
    writeFileSync(to, name.endsWith('.map') ? relocateSourceMap(text, from, to) : relocateImports(text));
  }
}

rmSync(DIST, { recursive: true, force: true });
for (const { id, folder } of listPackages()) copyBuild(join(folder, 'dist'), join(DIST, id), /\.(js|map|d\.ts)$/);

// The command looks for its data beside its own dist folder.
copyBuild(join(ROOT, 'conformance/dist'), join(DIST, 'conformance/dist'), /\.(js|map)$/);
for (const data of ['adapters', 'api', 'cases', 'causes']) {
  cpSync(join(ROOT, 'conformance', data), join(DIST, 'conformance', data), { recursive: true });
}
chmodSync(join(DIST, 'conformance/dist/cli.js'), 0o755);
