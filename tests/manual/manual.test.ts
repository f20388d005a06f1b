// Runs and type-checks every example in the manual and in the doc comments, against the built packages.
import { expect, test } from 'vitest';
import { listPackages } from '../../tools/dist/packages.js';
import { listExamples } from './examples.js';
import { load } from './imports.js';
import { runExample } from './run.js';
import { typeErrors } from './type-check.js';

const EXAMPLES = listExamples();

for (const example of EXAMPLES) {
  const { path, line, scope } = example;
  test(`${path}:${line}`, () => runExample(path, example, scope ? load(scope) : {}));
}

test.each(listPackages())('$id has examples in its README and its doc comments', ({ id, manifest }) => {
  expect(EXAMPLES.map(({ path }) => path)).toContain(`packages/${id}/README.md`);
  expect(EXAMPLES.map(({ scope }) => scope)).toContain(manifest.name);
});

test('every example compiles under --strict', () => {
  expect(typeErrors(EXAMPLES)).toBe('');
});

test('a mistyped example is reported at its line', () => {
  const example = { path: 'page.md', line: 10, scope: '@charstar/core', code: "cstr('a');\ncstr(5);" };
  expect(typeErrors([example])).toMatch(/^page\.md:11: error TS2345/);
});

test('each page imports only what the install that leads to it provides', () => {
  const strays = EXAMPLES.flatMap(({ path, line, code }) => {
    const own = /^packages\/(\w+)\//.exec(path)?.[1];
    const provided = own ? `@charstar/${own}` : 'charstar/';
    const specifiers = code.match(/(?<=['"])@?charstar\/[^'"]*/g) ?? [];
    return specifiers.filter((name) => !name.startsWith(provided)).map((name) => `${path}:${line} imports ${name}`);
  });
  expect(strays).toEqual([]);
});
