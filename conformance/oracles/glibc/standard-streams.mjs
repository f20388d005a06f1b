// A process has one set of standard streams, so each of these comparisons starts one process on each side.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mismatch } from '../../dist/evaluate/match.js';
import { temporaryFolder } from '../../dist/isolate/children.js';
import { record, startLibrary } from './recorder.mjs';
import { randomContent, useStandardStreams } from './streams.mjs';

const REPLAY = fileURLToPath(new URL('replay.mjs', import.meta.url));

/** Returns the recorded `steps`, and the `outcome` of charstar on them. */
export async function compareStandardStreams(random) {
  const folder = temporaryFolder();
  const path = (name) => join(folder.path, name);
  const parts = random.several(12, 12, () => randomContent(random));
  writeFileSync(path('stdin'), parts.map(({ content }) => content).join(''), 'latin1');

  const library = await startLibrary(['stdin', 'stdout', 'stderr'].map(path));
  const recorded = await record(library, useStandardStreams(random, parts[0].scans));
  await library.channel.close();
  if (recorded.outcome) return recorded;

  writeFileSync(path('steps'), JSON.stringify(recorded.steps));
  const stdio = [openSync(path('stdin')), openSync(path('our-stdout'), 'w'), openSync(path('our-stderr'), 'w'), 'pipe'];
  const { output } = spawnSync(process.execPath, [REPLAY, path('steps')], { stdio });
  for (const descriptor of stdio.slice(0, 3)) closeSync(descriptor);
  const outcome = JSON.parse(output[3]);
  const [failure] = ['stdout', 'stderr'].flatMap(
    (name) =>
      mismatch(readFileSync(path(`our-${name}`)), { bytes: readFileSync(path(name), 'latin1') }, null, name) ?? [],
  );
  folder.remove();
  return { ...recorded, outcome: outcome.status === 'passed' && failure ? { status: 'failed', failure } : outcome };
}
