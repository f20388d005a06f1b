// Follows the README's and CONTRIBUTING.md's commands in a fresh clone.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { listPackages, ROOT, readManifest } from '../../tools/src/packages.js';
import { newClone, newProject, run } from './project.js';
import { startRegistry } from './registry.js';

const USE_KOHI = "import { string_index_of } from '@charstar/kohi'; console.log(string_index_of('a/b', '/'));";
const runModule = (project, source) => run(project, 'node', '--input-type=module', '--eval', source);

let clone: string;
beforeAll(async () => {
  clone = await newClone();
});

test('npm run tarballs packs every package, and prints commands that install them', async () => {
  const lines = (await run(clone, 'npm', 'run', 'tarballs')).split('\n');
  expect(readdirSync(join(clone, 'tarballs'))).toHaveLength(listPackages().length + 1);
  const follow = async (title) => {
    const project = await newProject();
    await run(project, 'sh', '-c', lines[lines.findIndex((line) => line.startsWith(title)) + 1]);
    return project;
  };
  expect(await runModule(await follow('# @charstar/kohi'), USE_KOHI)).toBe('1\n');
  expect(await runModule(await follow('# charstar:'), USE_KOHI.replace('@', ''))).toBe('1\n');
});

test('a release reaches a registry, from which one dialect installs by name', async () => {
  const registry = await startRegistry();
  const scope = `--@charstar:registry=${registry}`;
  const onlyThere = [`--registry=${registry}`, scope, `--${registry.replace('http:', '')}:_authToken=none`];
  writeFileSync(join(clone, '.changeset/rehearsal.md'), '---\n"@charstar/kohi": patch\n---\n\nA rehearsal.\n');

  await run(clone, 'npm', 'run', 'setup');
  await run(clone, 'npm', 'run', 'version-packages');
  await run(clone, 'npm', 'run', 'tarballs');
  for (const tarball of readdirSync(join(clone, 'tarballs'))) {
    await run(clone, 'npm', 'publish', `./tarballs/${tarball}`, '--access', 'public', ...onlyThere);
  }

  const { version } = readManifest(clone);
  expect(version).not.toBe(readManifest(ROOT).version);
  for (const name of ['charstar', ...listPackages().map(({ manifest }) => manifest.name)]) {
    expect(await (await fetch(`${registry}${name}/latest`)).json()).toMatchObject({ name, version });
  }
  const project = await newProject('@charstar/kohi', scope, '--prefer-online');
  expect(readdirSync(join(project, 'node_modules/@charstar')).sort()).toEqual(['core', 'kohi']);
  expect(readManifest(join(project, 'node_modules/@charstar/core')).version).toBe(version);
  expect(await runModule(project, USE_KOHI)).toBe('1\n');
});
