import { expect, test } from 'vitest';
import { DIALECTS } from '../dialects.js';
import { compareDialects, markDisagreements } from './compare.js';

test.each([
  ['aaa', [false, false, false]],
  ['aba', [false, true, false]],
  ['ab', [true, true]],
  ['aabc', [false, false, true, true]],
])('marks the results %s', (results, marks) => {
  const column = [...results].map((result) => ({ steps: [], result, differs: false }));
  markDisagreements(column);
  expect(column.map(({ differs }) => differs)).toEqual(marks);
});

test('every recipe runs, and shows the differences that the manuals state', async () => {
  const subjects = DIALECTS.map((dialect) => ({ dialect, kernel: 'auto' as const }));
  const comparisons = await compareDialects(subjects, 60_000);
  for (const { dialect, call, cells } of comparisons.flatMap(({ rows }) => rows)) {
    const results = cells.map(({ result }) => result);
    for (const result of results)
      expect(result, `${dialect} ${call}`).toMatch(/^(-?\d|["[]|true|false|null|returns (false|null)|throws ERR_)/);
    expect(new Set(results).size, `${dialect} ${call}`).toBeGreaterThan(1);
  }
  const utf8Lengths = comparisons[0]?.rows.map(({ dialect, cells }) => [dialect, cells[1]?.result, cells[1]?.differs]);
  expect(utf8Lengths).toContainEqual(['clingo', '4', true]);
  expect(utf8Lengths).toContainEqual(['kohi', '5', false]);
});
