// The first promise: a program written against the released version keeps compiling and working.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../tools/dist/packages.js';
import { typeErrors } from '../manual/type-check.js';
import { exportLists, releasedProgram } from './released-program.js';

const RELEASED = join(import.meta.dirname, 'released');
const require = createRequire(join(ROOT, 'package.json'));
const read = (path) => readFileSync(join(RELEASED, path), 'utf8');
const SNAPSHOTS = readdirSync(join(RELEASED, 'api')).map((name) => read(`api/${name}`));
const CORE = read('api/core.txt');

/** The compiler's complaints, each after the line that it is about. */
function breaks(...snapshots) {
  const programs = snapshots.map((snapshot) => releasedProgram(snapshot, CORE));
  const errors = typeErrors(programs.map((code, index) => ({ path: `program${index}`, line: 1, code })));
  return errors.replace(/^program(\d+):(\d+):/gm, (_, index, line) => `${programs[index].split('\n')[line - 1]}\n `);
}

test('every released export, member and signature still compiles', () => {
  expect(breaks(...SNAPSHOTS)).toBe('');
});

test.each([
  ['an export', 'kohi', '    string_mid\n', '    string_mid\n    string_gone\n', 'string_gone'],
  ['a field', 'kohi', 'class vec2 {', 'class vec2 { gone: number;', 'gone'],
  ['a kind of argument', 'kohi', 'string_length(str: ByteLike', 'string_length(str: Date | ByteLike', 'Date'],
  ['a narrower result', 'kohi', /(function string_duplicate\(.*\)): .*;/, '$1: never;', 'never'],
  ['a protected method', 'wvstreams', 'protected setnotok(', 'protected setgone(', 'setgone'],
  ['a subclass without some method', 'wvstreams', /protected abstract _encode.*/, '', '_encode'],
])('the loss of %s is noticed', (_, id, released, pretended, complaint) => {
  expect(breaks(read(`api/${id}.txt`).replace(released, pretended))).toContain(complaint);
});

test.each(SNAPSHOTS.flatMap(exportLists))('%s has its released values, under both names', (specifier, names) => {
  const values = names.filter((name) => !name.startsWith('type '));
  for (const name of [specifier, specifier.slice(1)]) {
    expect(Object.keys(require(name))).toEqual(expect.arrayContaining(values));
  }
});

// A command refuses an unknown flag even beside --help, which stops it before any work.
test.each(Object.entries(JSON.parse(read('flags.json'))))('%s takes its released flags', (command, flags) => {
  const run = (...args) =>
    execFileSync(process.execPath, [...command.split(' '), ...args], { cwd: ROOT, stdio: 'pipe' });
  expect(String(run(...flags.flatMap((flag) => flag.split(' '))))).toContain('Usage');
  expect(() => run('--help', '--never-released')).toThrow();
});
