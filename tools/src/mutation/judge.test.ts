import { expect, test } from 'vitest';
import type { LocatedCase, Step } from '../../../conformance/dist/cases/format.js';
import type { Dialect } from '../../../conformance/dist/dialects.js';
import { type BuiltModule, readBuiltPackages } from './built-package.js';
import { findSurvivors } from './judge.js';
import type { Trial } from './reach.js';

const OPTIONS = { jobs: 1, limitMs: 1000 };

const module = readBuiltPackages(['core']).modules.find(({ origin }) => origin.endsWith('ref.ts')) as BuiltModule;

/** Replaces the object that core's `ref` returns. */
function returning(replacement: string): Trial {
  const start = module.source.indexOf('{ value };');
  return { module, mutant: { start, end: start + '{ value }'.length, replacement, description: replacement } };
}

function suite(dialect: Dialect, ...steps: Step[]): { dialect: Dialect; cases: LocatedCase[] } {
  return { dialect, cases: [{ id: `${dialect}/ref/holds`, basis: 'manual', steps, file: '', line: 1 }] };
}

const holds: Step = { call: 'ref', args: [7], expect: { struct: { value: 7 } } };

test('a wrong result, a crash or a hang kills, and waiting longer than the limit does not', async () => {
  const waits = returning('(Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500), { value })');
  const faults = ['{ value: 8 }', 'process.exit(0)', '(() => { for (;;); })()'].map(returning);
  const survivors = await findSurvivors([suite('core', holds)], [...faults, waits], OPTIONS);
  expect(survivors).toEqual([{ ...waits, isReached: true }]);
});

test('tells which survivors no case reached', async () => {
  const other = suite('core', { call: 'strtod', args: ['1'], expect: 1 });
  expect(await findSurvivors([other], [returning('null')], OPTIONS)).toMatchObject([{ isReached: false }]);
});

test('a fault in core reaches a dialect, which keeps its other dependencies', async () => {
  const wvstreams = suite('wvstreams', holds);
  const survivors = await findSurvivors([wvstreams], ['null', '{ value: 7 }'].map(returning), OPTIONS);
  expect(survivors.map(({ mutant }) => mutant.replacement)).toEqual(['{ value: 7 }']);
});

test('says why a case fails with no mutant', async () => {
  const broken = suite('core', { call: 'absent' });
  await expect(findSurvivors([broken], [returning('null')], OPTIONS)).rejects.toThrow(
    'core/ref/holds fails before any mutation: absent is not exported as a function',
  );
});
