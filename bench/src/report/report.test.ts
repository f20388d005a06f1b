import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { pageReport } from './page/document.js';
import { readResults } from './stored.js';
import { quickReport, terminalReport } from './terminal.js';

const RELEASED = fileURLToPath(new URL('released-results.json', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'results-'));
afterAll(() => rmSync(folder, { recursive: true }));

const timing = (name: string, kind: string, time: number) => ({ name, kind, rounds: [time] });
const resultsOf = (rows: unknown[]) => ({ ...readResults(RELEASED), growth: [], rows }) as never;

test('a results.json of the first release renders, with its originals named as C', () => {
  const results = readResults(RELEASED);
  for (const text of [terminalReport(results), pageReport(results)]) {
    for (const part of ['glibc (C)', '33.8 ns', 'strlwr, 1 MiB', '1 MiB and 10 MiB']) expect(text).toContain(part);
  }
});

test.each([
  ['{', 'JSON'],
  ['null', '"formatVersion"'],
  [readFileSync(RELEASED, 'utf8').replace('"timings"', '"other"'), '"rows"'],
])('a damaged results.json is refused (%#)', (text, problem) => {
  const path = join(folder, 'results.json');
  writeFileSync(path, text);
  expect(() => readResults(path)).toThrow(new RegExp(`results.json as benchmark results: .*${problem}`));
});

test('the quick table stars the fastest dialect, whatever the rivals do', () => {
  const timings = [
    timing('kohi', 'charstar', 30),
    timing('kohi (kstring)', 'charstar', 20),
    timing('blib', 'charstar', 25),
    timing('Buffer', 'peer', 9),
    timing('String', 'peer', 7),
    timing('glibc (C)', 'c', 2),
  ];
  expect(quickReport(resultsOf([{ id: 'length/1KiB/ascii/string', title: 'Length', timings }]))).toMatch(
    /1 KiB of ASCII, given as JavaScript strings\n +task +blib +kohi .*\n +Length +25.0 ns +20.0 ns \* +String 7.00 ns +glibc \(C\) 2.00 ns$/,
  );
});

test('a mix ends the report with its geometric mean and its worst row', () => {
  const target = { name: 'snprintf', against: 'glibc', kind: 'c', mean: 1.25, floor: 0.5 };
  const row = (id: string, theirs: number) => ({
    ...{ id, title: id, target },
    timings: [timing('core', 'charstar', 100), timing('glibc (C)', 'c', theirs)],
  });
  const results = resultsOf([row('mix/%s', 1600), row('mix/<b>', 25)]);
  expect(terminalReport(results)).toMatch(
    /rows under 0.5x\n.*\n +mix\/<b>: .*\n\n.*\n.*\n.* 2 +2.00x +0.25x mix\/<b> .* missed$/,
  );
  expect(pageReport(results)).toMatch(/>2.00x<.*>0.25x mix\/&lt;b&gt;</);
});
