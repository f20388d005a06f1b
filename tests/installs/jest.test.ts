// Follows the two Jest recipes of docs/installing.md, as that page spells them.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { entryPoints, listPackages, ROOT, readManifest } from '../../tools/src/packages.js';
import { newProject, pack, run } from './project.js';

const SECTION = readFileSync(join(ROOT, 'docs/installing.md'), 'utf8').split('\n## Jest\n')[1].split('\n## ')[0];
const [runModules, install, config] = [...SECTION.matchAll(/```(?:sh|json)\n(.*?)```/gs)].map(([, code]) => code);

const checks = (prefix) => `
  test('charstar works', () => {
    const { cstr, text, string_format } = loaded['${prefix}/kohi'];
    const { WvString, WvGzipEncoder } = loaded['${prefix}/wvstreams'];
    const line = cstr('', 8);
    string_format(line, '%05.1f', 2.25);
    expect(text(line)).toBe('002.2');
    expect(text(Buffer.from('wall'))).toBe('wall');
    expect(new WvGzipEncoder(WvGzipEncoder.Deflate).isok()).toBe(true);
    expect(new WvString('abc')).toEqual(new WvString('abc'));
    expect(new WvString('abc')).not.toEqual(new WvString('xyz'));
  });`;

describe.each([
  { prefix: 'charstar', folders: [ROOT] },
  { prefix: '@charstar', folders: listPackages().map(({ folder }) => folder) },
])('$prefix', ({ prefix, folders }) => {
  const specifiers = folders.flatMap((folder) => entryPoints(readManifest(folder))).map(([specifier]) => specifier);
  const loading = (load) => `const loaded = { ${specifiers.map((name) => `'${name}': ${load}('${name}')`)} };`;
  const passed = (project) => JSON.parse(readFileSync(join(project, 'result.json'), 'utf8')).numPassedTests;
  const report = '--json --outputFile=result.json';

  let project: string;
  beforeAll(async () => {
    project = await newProject('jest@30', ...folders.map(pack));
  });

  test('loads in tests that are ES modules', async () => {
    writeFileSync(join(project, 'use.test.js'), loading('await import') + checks(prefix));
    await run(project, 'sh', '-c', `${runModules.trim()} ${report}`);
    expect(passed(project)).toBe(1);
  });

  test('loads in CommonJS tests, with the configuration and not without', async () => {
    await run(project, 'npm', 'pkg', 'delete', 'type');
    writeFileSync(join(project, 'use.test.js'), loading('require') + checks(prefix));
    await expect(run(project, 'npx', 'jest')).rejects.toThrow(/SyntaxError|ES Module/);
    await run(project, 'sh', '-c', install);
    writeFileSync(join(project, 'jest.config.json'), config);
    await run(project, 'sh', '-c', `npx jest ${report}`);
    expect(passed(project)).toBe(1);
  });
});
