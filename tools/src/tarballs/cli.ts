// Writes every package's tarball to tarballs/, and prints the command that installs each.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { listPackages, ROOT } from '../packages.js';
import { packInto } from './pack.js';
import { shellWord } from './shell-word.js';

const FOLDER = join(ROOT, 'tarballs');

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);

const packages = listPackages();
const tarballs = new Map(packages.map(({ manifest, folder }) => [manifest.name, packInto(FOLDER, folder)]));

function printCommand(title: string, paths: string[]): void {
  console.log(`\n# ${title}\nnpm install ${paths.map((path) => shellWord(path)).join(' ')}`);
}

console.log(`The tarballs are in tarballs/. In your project, run one of these commands.`);
printCommand('charstar: every package, and the charstar command', [packInto(FOLDER, ROOT)]);
for (const { manifest } of packages) {
  const names = [...Object.keys(manifest.dependencies ?? {}), manifest.name];
  printCommand(
    manifest.name,
    names.flatMap((name) => tarballs.get(name) ?? []),
  );
}
