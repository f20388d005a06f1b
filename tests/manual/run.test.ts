import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runExample } from './run.js';

const run = (code: string, scope?: Record<string, unknown>) => runExample('page.md', { line: 10, code }, scope);
const IMPORT = "import { cstr } from '@charstar/core';\n";

test.each([
  ['each kind of literal', "[-1n, NaN, 'a', { b: [null] }]; // [-1n, NaN, 'a', { b: [null] }]"],
  ['types, unchecked', "const n: number = 'a' as never;\nn; // 'a'"],
  ['an error code', `${IMPORT}cstr('abc', 2); // throws ERR_BOUNDS`],
  ['await', "await Promise.resolve(1); // 1\nawait Promise.reject({ code: 'X' }); // throws X"],
  ['a comment on its own line', '// Any words.\n1; // 1'],
  ['slashes in a string or a pattern', "'a // b'.replace(/[//]+/, `//`); // 'a // b'"],
  ['a type import', "import { type ByteLike } from '@charstar/core';"],
  ['using', 'let n = 0;\n{\n  using x = { [Symbol.dispose]: () => n++ };\n}\nn; // 1'],
  ['both package names', `${IMPORT}import * as kohi from 'charstar/kohi';\nkohi.cstr === cstr; // true`],
])('passes with %s', (_, code) => run(code));

test.each([
  ['a wrong value', '1; // 1\n1 + 1; // 3', 'page.md:11: expected 3, got 2'],
  ['a wrong type', '1n; // 1', 'expected 1, got 1n'],
  ['the wrong zero', '-0; // 0', 'expected 0, got -0'],
  ['bytes for an array', 'Uint8Array.of(1); // [1]', 'got Uint8Array'],
  ['a promise that is not awaited', 'Promise.resolve(1); // 1', 'got Promise'],
  ['one wrong turn of a loop', 'for (const n of [2, 1]) {\n  n; // 1\n}', 'expected 1, got 2'],
  ['a wrong value inside try', 'try {\n  1; // 2\n} catch {}', 'expected 2, got 1'],
  ['a missing throw', `${IMPORT}cstr('a'); // throws ERR_BOUNDS`, 'page.md:11: this line did not throw'],
  ['another code', `${IMPORT}cstr(null); // throws ERR_BOUNDS`, 'another error: ERR_ARGUMENT'],
  ['an unexpected throw', `${IMPORT}cstr(null);`, 'page.md:10: CharstarError'],
  ['a rejection', "await Promise.reject(new Error('late'));", 'late'],
  ['a result that never runs', 'function unused() {\n  1; // 1\n}', 'page.md:11: this line never ran'],
  ['words for a result', '1; // one', 'neither a literal'],
  ['words after a result', '1; // 1, of course', 'neither a literal'],
  ['an expression for a result', '2; // 1 + 1', 'neither a literal'],
  ['throws without a code', 'null.x; // throws', 'neither a literal'],
  ['a wrong value in a block comment', '1; /* 2 */', 'expected 2, got 1'],
  ['a result after a declaration', 'const n = 1; // 1', 'must follow a one-line expression'],
  ['a result inside an expression', '[\n  1, // 1\n];', 'must follow a one-line expression'],
  ['a result on the next line', '1;\n// 2', 'page.md:11: a result goes on the line'],
  ['an arrow on the next line', '1;\n// => 2', 'a result goes on the line'],
  ['a syntax error', '1;\nconst = 1;', 'page.md:11:'],
  ['a name that is not imported', "cstr('a');", 'cstr is not defined'],
  ['an unused import that does not exist', "import { nothing } from 'charstar/kohi';", 'does not export nothing'],
  ['an unknown package', "import 'charstar/nothing';", 'Cannot find module'],
  ['no code', '// Only words.', 'the example is empty'],
])('fails with %s', (_, code, message) => expect(run(code)).rejects.toThrow(message));

test('the scope is visible, and may be shadowed', () => run('const b = 3;\na + b; // 4', { a: 1, b: 2 }));

test('files go to an empty folder, which is removed even after a failure', async () => {
  const before = process.cwd();
  const seen: unknown[] = [];
  const code = `import { readdirSync, writeFileSync } from 'node:fs';
    writeFileSync('a.ini', '');
    seen.push(process.cwd(), readdirSync('.'));
    throw new Error('stop');`;
  await expect(run(code, { seen })).rejects.toThrow('stop');
  expect(seen[1]).toEqual(['a.ini']);
  expect(existsSync(seen[0] as string)).toBe(false);
  expect(process.cwd()).toBe(before);
});
