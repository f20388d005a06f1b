import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../../tools/src/packages.js';
import { ALL_PASSED, CASES } from '../all-cases.js';
import { newProject, pack, run } from '../installs/project.js';
import { BROWSERS } from './browsers.js';
import { probePage } from './page.js';
import { RUNTIMES, type Runtime } from './runtimes.js';

const PATHS = ['the plain path', 'the native path', 'the simd path', 'the auto path'];
const MEMORY = ['an odd offset', 'another realm', 'WebAssembly.Memory', 'shared WebAssembly.Memory'];

const sameFor = (runs, tally) => Object.fromEntries(runs.map((name) => [name, tally]));

let tarball: string;
beforeAll(() => {
  tarball = pack(ROOT);
});

function checkRuntime({ name, version, flags, install }: Runtime) {
  let project: string;
  let program: string;
  beforeAll(async () => {
    project = await newProject(tarball);
    program = await install();
    expect(await run(project, program, '--version')).toContain(version);
  });

  test('runs the installed conformance command', async () => {
    const command = join(project, 'node_modules/charstar/dist/conformance/dist/cli.js');
    expect(await run(project, program, ...flags, command, 'conformance', '--json', 'out.json')).toContain(ALL_PASSED);
    const { runtime } = JSON.parse(readFileSync(join(project, 'out.json'), 'utf8'));
    expect(runtime.toLowerCase()).toBe(`${name} ${version}`);
  });

  test('loads by require()', async () => {
    writeFileSync(join(project, 'load.cjs'), "console.log(require('charstar/core').format('%05.1f', 2.25));");
    expect(await run(project, program, ...flags, 'load.cjs')).toBe('002.2\n');
  });

  test('gives the same results on every kernel path and kind of memory', async () => {
    writeFileSync(join(project, 'cases.json'), JSON.stringify(CASES));
    await run(ROOT, program, ...flags, 'tests/dist/runtimes/probe/in-process.js', project);
    expect(JSON.parse(readFileSync(join(project, 'findings.json'), 'utf8'))).toEqual({
      tallies: sameFor([...PATHS, ...MEMORY, 'Buffer'], { passed: CASES.length, failed: [], skipped: {} }),
      disagreements: [],
      compilations: ['compiled'],
    });
  });
}

for (const runtime of RUNTIMES) {
  describe.skipIf(!runtime.isAvailable)(`${runtime.name} ${runtime.version}`, () => checkRuntime(runtime));
}

describe.each(Object.entries(BROWSERS))('%s', (_, open) => {
  // A value of the form {"file": ...} is the only way for a case to get a file.
  const needFiles = CASES.filter(({ steps }) => JSON.stringify(steps).includes('{"file":')).length;
  const tally = { passed: CASES.length - needFiles, failed: [], skipped: { 'needs files': needFiles } };

  test.each([
    ['with WebAssembly', "default-src 'self' 'wasm-unsafe-eval'", 'compiled'],
    ['under a policy that forbids WebAssembly', "default-src 'self'", 'CompileError'],
  ])(`passes ${tally.passed} cases and skips the ${needFiles} that need files, %s`, async (_, policy, compilation) => {
    expect(await probePage(open, policy)).toEqual({
      tallies: sameFor([...PATHS, ...MEMORY], tally),
      disagreements: [],
      compilations: [compilation],
    });
  });
});
