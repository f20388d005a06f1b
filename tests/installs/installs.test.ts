import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { entryPoints, listPackages, ROOT, readManifest } from '../../tools/src/packages.js';
import { ALL_PASSED } from '../all-cases.js';
import { newProject, pack, run } from './project.js';

const TOOLS = join(ROOT, 'tests/node_modules/.bin');
const OLDEST_TYPESCRIPT = 'typescript@5.7.3';
const PACKAGES = listPackages();
const ALL_IN_ONE = { id: 'all', folder: ROOT, manifest: readManifest(ROOT) };

const TYPE_SETTINGS = [
  { module: 'nodenext', lib: ['es2022'], types: [] },
  { module: 'nodenext', lib: ['es2022'], types: ['node'] },
  { module: 'preserve', moduleResolution: 'bundler', lib: ['es2022', 'dom'], types: [] },
  { module: 'preserve', moduleResolution: 'bundler', lib: ['esnext', 'dom'], types: ['node'] },
];

const tarballs = {};
beforeAll(() => {
  for (const { id, folder } of [ALL_IN_ONE, ...PACKAGES]) tarballs[id] = pack(folder);
});

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function runScript(project, name, source, ...flags) {
  writeFileSync(join(project, name), source);
  return run(project, 'node', ...flags, name);
}

async function checkTypes(project, compiler, settings, source) {
  const typeRoots = [join(ROOT, 'node_modules/@types')];
  const compilerOptions = { target: 'es2022', strict: true, skipLibCheck: false, noEmit: true, typeRoots, ...settings };
  writeFileSync(join(project, 'use.ts'), source);
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['use.ts'] }));
  expect(await run(project, compiler)).toBe('');
}

/** Imports every entry point, and shows that the types are real by breaking one. */
function useOfTypes(specifiers) {
  const imports = specifiers.map((specifier, i) => `export * as entry${i} from '${specifier}';`);
  return `${imports.join('\n')}
    import { cstr, text } from '${specifiers[0]}';
    export const name: string = text(cstr('wall'));
    // @ts-expect-error
    cstr(5);`;
}

describe.each([...PACKAGES, ALL_IN_ONE])('$manifest.name', ({ id, folder, manifest }) => {
  const isDialect = id !== 'core' && id !== 'all';
  const specifiers = entryPoints(manifest).map(([specifier]) => specifier);
  let project: string;
  let installed: string;
  beforeAll(async () => {
    project = await newProject(tarballs[id], ...(isDialect ? [tarballs.core] : []));
    installed = join(project, 'node_modules', manifest.name);
  });

  test('passes publint and are-the-types-wrong', async () => {
    await run(project, join(TOOLS, 'publint'), 'run', tarballs[id], '--strict');
    await run(project, join(TOOLS, 'attw'), tarballs[id], '--profile', 'esm-only', '--no-definitely-typed');
  });

  test('holds a README, the licence and its build, with sources in the maps', () => {
    const top = readdirSync(installed).filter((name) => name !== 'CHANGELOG.md');
    expect(top.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
    expect(readFileSync(join(installed, 'LICENSE'), 'utf8')).toBe(readFileSync(join(ROOT, 'LICENSE'), 'utf8'));
    expect(readManifest(installed)).toMatchObject({ sideEffects: false, license: 'MIT' });

    const files = readdirSync(join(installed, 'dist'), { recursive: true }).map((name) => join('dist', name));
    expect(files.filter((file) => /\.test\.|\.tsbuildinfo$/.test(file))).toEqual([]);
    for (const file of files.filter((name) => name.endsWith('.js'))) {
      const { sources, sourcesContent } = readJson(join(installed, `${file}.map`));
      // This also finds a file that an earlier build left behind.
      expect(sourcesContent[0], file).toBe(readFileSync(join(folder, dirname(file), sources[0]), 'utf8'));
    }
  });

  test('loads by import and by require(), with the same exports', async () => {
    const script = `(async () => {
      for (const specifier of ${JSON.stringify(specifiers)}) {
        require('node:assert').deepStrictEqual({ ...require(specifier) }, { ...(await import(specifier)) });
      }
      const { cstr, text } = require('${specifiers[0]}');
      console.log(text(cstr('wall')));
    })();`;
    expect(await runScript(project, 'load.cjs', script)).toBe('wall\n');
  });

  test('bundles for a browser without Node', () => {
    const contents = specifiers.map((specifier, i) => `export * as entry${i} from '${specifier}';`).join('\n');
    const options = { bundle: true, write: false, format: 'esm', platform: 'browser' };
    expect(buildSync({ stdin: { contents, resolveDir: project }, ...options }).warnings).toEqual([]);
  });

  test('has types that check with or without DOM and Node types', async () => {
    for (const settings of TYPE_SETTINGS) {
      await checkTypes(project, join(ROOT, 'node_modules/.bin/tsc'), settings, useOfTypes(specifiers));
    }
  });

  if (id !== 'all') {
    test('passes its cases with core as its only charstar dependency', async () => {
      expect(readdirSync(join(project, 'node_modules/@charstar')).sort()).toEqual([...new Set(['core', id])].sort());
      writeFileSync(join(project, 'port.js'), `export * from '${manifest.name}';`);
      const command = [join(ROOT, 'conformance/dist/cli.js'), 'conformance', '--impl', `${id}=./port.js`];
      expect(await run(project, 'node', ...command)).toMatch(/\n[1-9]\d* passed, 0 failed, 0 skipped\n$/);
    });
    return;
  }

  test('runs the conformance command, with every case', async () => {
    expect(existsSync(join(project, 'node_modules/@charstar'))).toBe(false);
    expect(await run(project, 'npx', '--no', '--', 'charstar', '--version')).toBe(`${manifest.version}\n`);
    expect(await run(project, 'npx', '--no', 'charstar', 'conformance')).toContain(ALL_PASSED);
  });

  test('has one core', async () => {
    const script = `const errors = new Set();
      for (const id of ${JSON.stringify(PACKAGES.map(({ id }) => id))}) {
        errors.add((await import('charstar/' + id)).CharstarError);
      }
      console.log([...errors].map(({ name }) => name).join());`;
    expect(await runScript(project, 'cores.js', script)).toBe('CharstarError\n');
  });

  test('maps a stack trace to the line of TypeScript', async () => {
    const script = `import { string_length } from 'charstar/kohi';
      try { string_length(5); } catch (error) { console.log(error.stack); }`;
    const stack = await runScript(project, 'trace.js', script, '--enable-source-maps');
    const [, file, line] = /charstar\/(packages\/kohi\/src\/[^:]+):(\d+)/.exec(stack) ?? [];
    expect(readFileSync(join(ROOT, file), 'utf8').split('\n')[line - 1]).toContain("'string_length'");
  });

  test(`types EncoderStream as a web stream, from ${OLDEST_TYPESCRIPT} on`, async () => {
    const source = `${useOfTypes(specifiers)}
      import { EncoderStream, WvHexEncoder } from 'charstar/wvstreams';
      const { value } = await new Blob(['Hi']).stream().pipeThrough(new EncoderStream(new WvHexEncoder())).getReader().read();
      export const bytes: Uint8Array | undefined = value;
      // @ts-expect-error
      export const digits: string | undefined = value;`;
    const oldest = join(await newProject(OLDEST_TYPESCRIPT), 'node_modules/.bin/tsc');
    for (const compiler of [oldest, join(ROOT, 'node_modules/.bin/tsc')]) {
      for (const settings of TYPE_SETTINGS.slice(1, 3)) await checkTypes(project, compiler, settings, source);
    }
  });
});

test('the last commit installs from git, and runs the conformance command', async () => {
  const project = await newProject(`git+${pathToFileURL(ROOT)}`);
  const output = await run(project, 'npx', '--no', 'charstar', 'conformance');
  expect(output).toMatch(/\n[1-9]\d* passed, 0 failed, 0 skipped\n$/);
});
