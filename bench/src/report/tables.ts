import { losses, type Results, type Row, ratioAgainst, type Timing } from '../results.js';
import { type RatedRow, type Summary, summarise } from '../summary.js';
import type { Kind } from '../workload.js';
import { costText, duration, factor, ratioText, verdict } from './figures.js';
import { type Entry, entryOf, fastestOf, type SpeedTable, shapeOf } from './speed.js';

/** What the terminal and the page both show. */
export interface Table {
  head: string[];
  body: string[][];
}

const showEntry = (entry: Entry | undefined): string => (entry ? `${entry.name} ${duration(entry.nanoseconds)}` : '');

const timeOf = (timing: Timing | undefined): string => showEntry(timing && entryOf(timing));

export function goalTable({ rows }: Results): Table {
  const body = rows.flatMap((row) => {
    if (row.goal === undefined) return [];
    const ratio = ratioAgainst(row, 'peer', 'c');
    return [[row.title, timeOf(row.timings[0]), timeOf(ratio?.theirs), ratioText(ratio), `${row.goal}x`, verdict(row)]];
  });
  return { head: ['work', 'ours', 'against', 'times as fast', 'goal', 'verdict'], body };
}

/** Whether the row is one call of a mix, which is judged together with the others. */
export function isInMix(row: Row): boolean {
  return row.target !== undefined && !shapeOf(row);
}

/** The rows outside the goals and the mixes, by task. */
export function byTask({ rows }: Results): Row[][] {
  const tasks = new Map<string, Row[]>();
  for (const row of rows) {
    if (row.goal === undefined && !isInMix(row)) tasks.set(row.title, [...(tasks.get(row.title) ?? []), row]);
  }
  return [...tasks.values()];
}

export function taskTable(rows: Row[]): Table {
  const order: Kind[] = ['charstar', 'peer', 'c'];
  const entries = rows.flatMap((row) => row.timings.map(entryOf));
  const names = [
    ...new Set(entries.sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind)).map(({ name }) => name)),
  ];
  const cell = (row: Row, name: string): string => {
    const entry = row.timings.map(entryOf).find((each) => each.name === name);
    return entry ? duration(entry.nanoseconds) : '';
  };
  return {
    head: ['', ...names, 'best against JavaScript', 'best against C'],
    body: rows.map((row) => [
      row.id,
      ...names.map((name) => cell(row, name)),
      ratioText(ratioAgainst(row, 'peer')),
      ratioText(ratioAgainst(row, 'c')),
    ]),
  };
}

/** Tasks by dialects, with a star for each task's fastest dialect. */
export function dialectTable({ dialects, rows }: SpeedTable): Table {
  const body = rows.map(({ title, entries }) => [
    title,
    ...dialects.map((dialect) => {
      const entry = fastestOf(entries, 'charstar', dialect);
      return entry ? duration(entry.nanoseconds) + (entry === fastestOf(entries, 'charstar') ? ' *' : '') : '';
    }),
    showEntry(fastestOf(entries, 'peer')),
    showEntry(fastestOf(entries, 'c')),
  ]);
  return { head: ['task', ...dialects, 'JavaScript', 'C'], body };
}

/** For each task, how many rows our fastest dialect wins against JavaScript and against C. */
export function scoreTable(results: Results): Table {
  const score = (rows: Row[], kind: Kind): string => {
    const raced = rows.filter((row) => ratioAgainst(row, kind)).length;
    return raced > 0 ? `${raced - losses(rows, kind).length} of ${raced}` : '';
  };
  const from = (rows: Row[], source: string): Row[] =>
    rows.filter(({ id }) => id.endsWith('/string') === (source === 'string'));
  return {
    head: ['task', 'won against JavaScript, from bytes', 'from strings', 'won against C'],
    body: byTask(results).map((rows) => [
      rows[0]?.title ?? '',
      score(from(rows, 'bytes'), 'peer'),
      score(from(rows, 'string'), 'peer'),
      score(rows, 'c'),
    ]),
  };
}

/** A task's id says its input, but only a mix's title says its format. */
function labelOf(row: Row): string {
  return isInMix(row) ? `${row.id}: ${row.title}` : row.id;
}

/** Our fastest against their fastest, row by row. */
export function ratioTable(rows: readonly RatedRow[]): Table {
  const body = rows.map(({ row, ratio }) => [labelOf(row), timeOf(ratio.ours), timeOf(ratio.theirs), ratioText(ratio)]);
  return { head: ['row', 'our fastest', 'their fastest', 'times as fast'], body };
}

function summaryRow({ target, rows, mean, worst, met }: Summary): string[] {
  const goals = [target.mean !== undefined && `mean ${target.mean}x`, `no row under ${target.floor}x`];
  return [
    target.name,
    target.against,
    String(rows.length),
    `${factor(mean)}x`,
    `${factor(worst.ratio.median)}x ${worst.row.id}`,
    goals.filter(Boolean).join(', '),
    met ? 'met' : 'missed',
  ];
}

/** For each target, the geometric mean of its rows' ratios, and the worst of them. */
export function summaryTable({ rows }: Results): Table {
  const head = ['work', 'against', 'rows', 'geometric mean', 'worst row', 'goal', 'verdict'];
  return { head, body: summarise(rows).map(summaryRow) };
}

export function growthTable({ growth }: Results): Table {
  const body = growth.map(({ title, name, sizes, costs: [small, large] }) => [
    title,
    name,
    sizes.join(' and '),
    costText(small),
    costText(large),
    `${(large.nanoseconds / small.nanoseconds).toFixed(1)}x`,
  ]);
  return {
    head: ['task', 'dialect', 'sizes', 'time, peak memory (added)', 'at ten times the size', 'time grows'],
    body,
  };
}
