// Writes every committed file that is made from others. With --check, writes nothing and fails if one is out of date.

import { spawnSync } from 'node:child_process';
import { DIALECTS } from '@charstar/conformance/evaluate';
import { parseArguments } from '../../conformance/dist/command/arguments.js';
import { main } from '../../conformance/dist/command/main.js';
import { loadSuite } from '../../conformance/dist/suite/load.js';
import { UsageError } from '../../conformance/dist/usage-error.js';
import { renderManifest } from './all-in-one/manifest.js';
import { renderSnapshot } from './api-snapshot/snapshot.js';
import { renderDivergences } from './divergences/page.js';
import { type GeneratedFile, isCurrent, update, wholeFolder } from './generated-file.js';
import { listPackages, ROOT } from './packages.js';
import { listEntryPoints } from './reference/entry-points.js';
import { generatePages } from './reference/generate.js';
import { sizesPage } from './sizes/page.js';

const GENERATORS: Record<string, () => GeneratedFile[] | Promise<GeneratedFile[]>> = {
  manifest: () => [{ path: 'package.json', text: renderManifest() }],
  snapshots: () =>
    wholeFolder('tests/api', new Map(listPackages().map((one) => [`${one.id}.txt`, renderSnapshot(one)]))),
  reference: async () => wholeFolder('docs/api', await generatePages(listEntryPoints())),
  divergences: () => [{ path: 'docs/divergences.md', text: renderDivergences(DIALECTS.map((one) => loadSuite(one))) }],
  sizes: async () => [await sizesPage()],
};

/** Scripts that write a file themselves. What they write depends on the machine, so it is not checked. */
const RECORDERS: Record<string, string[]> = {
  comparison: ['conformance/peers/compare.mjs', '--update-docs'],
  picture: ['tools/dist/images/report.js'],
};

await main('generate', async (args) => {
  const { values, positionals } = parseArguments(args, { check: { type: 'boolean' } });
  const known = Object.keys({ ...GENERATORS, ...RECORDERS });
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new UsageError(`nothing is called "${unknown}"; choose from ${known.join(', ')}`);

  const isWanted = (name: string): boolean => positionals.length === 0 || positionals.includes(name);
  let status = 0;
  for (const [name, generate] of Object.entries(GENERATORS)) {
    if (!isWanted(name)) continue;
    for (const file of await generate()) {
      if (!values.check) {
        update(file);
      } else if (!isCurrent(file)) {
        console.error(`${file.path} is out of date: run "npm run generate", and review the diff`);
        status = 1;
      }
    }
  }
  for (const [name, script] of Object.entries(RECORDERS)) {
    if (values.check || !isWanted(name)) continue;
    const run = spawnSync(process.execPath, script, { cwd: ROOT, stdio: ['ignore', 'ignore', 'inherit'] });
    if (run.status !== 0) throw new UsageError(`"node ${script.join(' ')}" failed`);
  }
  return status;
});
