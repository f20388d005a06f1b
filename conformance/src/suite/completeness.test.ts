import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { findGaps, tallyEntries } from './completeness.js';
import { loadSuite } from './load.js';

const root = mkdtempSync(join(tmpdir(), 'suite-'));
afterAll(() => rmSync(root, { recursive: true }));

function write(path: string, content: unknown): void {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), JSON.stringify(content));
}

const steps = [{ get: 1 }];

test('merges a dialect’s parts, and finds each kind of gap', () => {
  const functions = ['used', 'unused', 'absent'].map((name) => ({ name, kind: 'function' }));
  const types = Object.entries({ A: 'used', B: 'A', C: 'unused', D: 'D' });
  write('api/kohi.json', { library: 'Kohi', version: '1', entries: functions });
  write('api/kohi-types.json', { library: 'x', entries: types.map(([name, via]) => ({ name, kind: 'type', via })) });
  write('causes/kohi-types.json', [{ cause: 'It overruns.', ours: 'We throw.', match: '^overruns' }]);
  write('cases/kohi/all.json', [
    { id: 'kohi/f/1', basis: 'safety', original: 'overruns', steps },
    { id: 'kohi/f/2', basis: 'safety', original: 'crashes', steps },
    { id: 'kohi/f/3', basis: 'manual', steps },
  ]);
  const suite = loadSuite('kohi', root);
  expect(suite.library).toBe('Kohi 1');
  expect(findGaps(suite, tallyEntries(suite.entries, ['used', 'unused'], [['used']]))).toEqual([
    'no case exercises function unused',
    'function absent is not exported',
    'type C has no exercised entry in "via" (unused)',
    'type D has no exercised entry in "via" (D)',
    'no cause matches kohi/f/2: crashes',
    'kohi/f/3 needs a source and a statement',
  ]);
});

test('a dialect without data is incomplete', () => {
  expect(findGaps(loadSuite('blib', root), [])).toHaveLength(2);
});

test('refuses a repeated id, and a case in the wrong folder', () => {
  for (const name of ['a', 'b']) write(`cases/serval/${name}.json`, [{ id: 'serval/f/1', basis: 'recorded', steps }]);
  expect(() => loadSuite('serval', root)).toThrow(
    'cases/serval/b.json:1: the id "serval/f/1" is taken by cases/serval/a.json:1',
  );
  write('cases/elinks/a.json', [{ id: 'kohi/f/1', basis: 'recorded', steps }]);
  expect(() => loadSuite('elinks', root)).toThrow('must start with "elinks/"');
});
