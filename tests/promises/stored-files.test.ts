// The second promise: what was stored with the released version opens whole. That version wrote the ini files and
// reports in released/, and ran the cases there. They are never regenerated.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UniConf, UniConfRoot } from '@charstar/wvstreams';
import { afterAll, describe, expect, test } from 'vitest';
import { pageReport } from '../../bench/dist/report/page/document.js';
import { terminalReport } from '../../bench/dist/report/terminal.js';
import { ROOT } from '../../tools/dist/packages.js';
import { typeErrors } from '../manual/type-check.js';

const RELEASED = join(import.meta.dirname, 'released');
const readJson = (folder, path) => JSON.parse(readFileSync(join(folder, path), 'utf8'));
const node = (script, ...args) => spawnSync(process.execPath, [join(ROOT, script), ...args], { cwd: RELEASED });

const scratch = mkdtempSync(join(tmpdir(), 'charstar-promises-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Each field's path and type, with `[]` for any element of an array. */
function fieldsOf(value, path = ''): string[] {
  if (value === null || typeof value !== 'object') return [`${path}: ${typeof value}`];
  const isList = Array.isArray(value);
  return [
    ...new Set(Object.entries(value).flatMap(([key, item]) => fieldsOf(item, path + (isList ? '[]' : `.${key}`)))),
  ];
}

function missingFields(stored, fresh): string[] {
  const present = new Set(fieldsOf(fresh));
  return fieldsOf(stored).filter((field) => !present.has(field));
}

test('a field that is gone, or has another type, is noticed', () => {
  expect(missingFields({ a: [{ b: 1, c: 1, d: 1 }] }, { a: [{ b: 2, c: '', e: 1 }] })).toEqual([
    '.a[].c: number',
    '.a[].d: number',
  ]);
});

describe.each(['ini', 'ini-preserve'])('%s:', (moniker) => {
  function valuesIn(file) {
    const root = new UniConfRoot(`${moniker}:${file}`);
    const handles = [root, ...new UniConf.RecursiveIter(root)];
    return Object.fromEntries(handles.map((handle) => [String(handle.fullkey()), String(handle.getme())]));
  }

  test.each(['dialer', 'quoting'])('%s.ini holds what was set, also after an edit', (name) => {
    const file = join(scratch, `${moniker}-${name}.ini`);
    copyFileSync(join(RELEASED, `ini/${name}.ini`), file);
    const wasSet = readJson(RELEASED, `ini/${name}.json`);
    expect(valuesIn(file)).toMatchObject(wasSet);

    const root = new UniConfRoot(`${moniker}:${file}`);
    root.xset('added/key', 'value');
    root.commit();
    expect(valuesIn(file)).toMatchObject({ ...wasSet, 'added/key': 'value' });
  });
});

const PASSING = ['--cases', 'cases/written.json', '--cases', 'cases/recorded.jsonl'];

test('every stored case runs and passes', () => {
  const { stdout } = node('conformance/dist/cli.js', 'conformance', ...PASSING);
  expect(String(stdout)).toMatch(/\n29 passed, 0 failed, 0 skipped\n$/);
});

test('the conformance report has every stored field, and says the same of the same cases', () => {
  const args = ['kohi', ...PASSING, '--cases', 'cases/failing.jsonl', '--json', join(scratch, 'conformance.json')];
  expect(node('conformance/dist/cli.js', 'conformance', ...args).status).toBe(1);
  const [stored, fresh] = [readJson(RELEASED, 'reports/conformance.json'), readJson(scratch, 'conformance.json')];
  expect(missingFields(stored, fresh)).toEqual([]);

  const { format, formatVersion, ok, partial, totals } = stored;
  const { dialect, byBasis, cases } = stored.dialects[0];
  // A cause is prose, which may be reworded.
  const outcomes = cases.map(({ cause: _, ...outcome }) => outcome);
  const dialects = [{ dialect, byBasis, cases: outcomes }];
  expect(fresh).toMatchObject({ format, formatVersion, ok, partial, totals, dialects });
});

describe("the benchmarks' results.json", () => {
  const stored = readJson(RELEASED, 'reports/bench.json');

  test.each(Object.entries({ pageReport, terminalReport }))('is drawn by %s', (_, draw) => {
    const drawn = draw(stored);
    for (const { title } of stored.growth) expect(drawn).toContain(title);
    expect(drawn).toContain('snprintf');
    expect(drawn).not.toMatch(/NaN|undefined/);
  });

  test("has the type of today's results, with no field lost", () => {
    const code = `import type { Results } from '../../bench/dist/results.js';
      (${JSON.stringify(stored)}) satisfies Results;`;
    expect(typeErrors([{ path: 'reports/bench.json', line: 1, code }])).toBe('');
  });
});
