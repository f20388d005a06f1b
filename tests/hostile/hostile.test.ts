// Whatever a call is given, it returns or throws a CharstarError, stays inside its memory, changes nothing if it
// throws, and ends. SEED and RUNS explore further.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DIALECTS, importDialect } from '@charstar/conformance/evaluate';
import { CharstarError } from '@charstar/core';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import * as consoleForms from '../../packages/libc/dist/stdio/standard.js';
import { readDeclarations } from './declarations.js';
import { findTargets } from './targets.js';
import { findFaults } from './trial.js';
import { hasBytes } from './world.js';

const { seed = 0, numRuns } = fc.readConfigureGlobal();
const seedsFor = (index: number) => fc.sample(fc.noBias(fc.integer()), { seed: seed * 1000 + index, numRuns });

const home = process.cwd();
let folder: string;

beforeAll(() => {
  // libc's `scanf` and `printf` must leave this process's own input and output alone.
  for (const method of ['log', 'error'] as const) vi.spyOn(console, method).mockImplementation(() => {});
  folder = mkdtempSync(join(tmpdir(), 'charstar-hostile-'));
  // One level down, so that even a neighbour of the file named "." is inside the folder.
  mkdirSync(join(folder, 'work'));
  process.chdir(join(folder, 'work'));
});

afterAll(() => {
  process.chdir(home);
  rmSync(folder, { recursive: true });
});

describe.each(DIALECTS)('%s', async (dialect) => {
  const exports = { ...(await importDialect(dialect)), ...(dialect === 'libc' && consoleForms) };
  const targets = findTargets(exports, readDeclarations(dialect));

  test('has calls to try', () => expect(targets.length).toBeGreaterThan(10));

  test.each(targets.map((target, index) => ({ target, index })))('$target.name withstands bad arguments', (trial) => {
    expect(findFaults(trial.target, seedsFor(trial.index)).join('\n')).toBe('');
  });
});

function refuse(): never {
  throw new CharstarError('ERR_ARGUMENT', 'refused');
}

const onBytes = (act: (bytes: Uint8Array) => unknown) => (value: unknown) =>
  value instanceof Uint8Array && hasBytes(value) && act(value);

test.each<[string, (value: unknown) => unknown]>([
  ['threw TypeError', (value) => (value as Uint8Array).fill(0)],
  ['touched a guard byte', onBytes((bytes) => new Uint8Array(bytes.buffer).fill(0))],
  ['threw after a change', onBytes((bytes) => bytes.fill(1) && refuse())],
  ['never returned', refuse],
  [
    'hung',
    () => {
      for (;;);
    },
  ],
])('a function is caught if it %s', (fault, faulty) => {
  const parameters = [{ name: 'dest', type: 'Uint8Array', isOptional: false, isRest: false }];
  const target = { name: 'faulty', parameters, call: (_: unknown, [dest]: unknown[]) => faulty(dest) };
  expect(findFaults(target, seedsFor(0), fault === 'hung' ? 50 : undefined).join()).toContain(`faulty: ${fault}`);
});
