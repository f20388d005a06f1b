import { losses, median, type Ratio, type Results, type Row, ratioAgainst } from '../results.js';
import type { Kind } from '../workload.js';
import { costText, duration, ratioText, verdict } from './figures.js';

/** What the terminal, the Markdown and the page all show. */
export interface Table {
  head: string[];
  body: string[][];
}

const timeOf = (timing: Ratio['ours'] | undefined): string =>
  timing ? `${timing.name} ${duration(median(timing.rounds))}` : '';

export function goalTable({ rows }: Results): Table {
  const body = rows.flatMap((row) => {
    if (row.goal === undefined) return [];
    const ratio = ratioAgainst(row, 'peer', 'c');
    return [[row.title, timeOf(row.timings[0]), timeOf(ratio?.theirs), ratioText(ratio), `${row.goal}x`, verdict(row)]];
  });
  return { head: ['work', 'ours', 'against', 'times faster', 'goal', 'verdict'], body };
}

/** The rows outside the goals, by task. */
export function byTask({ rows }: Results): Row[][] {
  const tasks = new Map<string, Row[]>();
  for (const row of rows) if (row.goal === undefined) tasks.set(row.title, [...(tasks.get(row.title) ?? []), row]);
  return [...tasks.values()];
}

export function taskTable(rows: Row[]): Table {
  const order: Kind[] = ['charstar', 'peer', 'c'];
  const timings = rows.flatMap((row) => row.timings).sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind));
  const names = [...new Set(timings.map(({ name }) => name))];
  const cell = (row: Row, name: string): string => {
    const timing = row.timings.find((each) => each.name === name);
    return timing ? duration(median(timing.rounds)) : '';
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

/** For each task, how many rows our fastest dialect wins against JavaScript and against C, and its worst. */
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

export function lossTable({ rows }: Results, kind: Kind): Table {
  const body = losses(rows, kind).map(({ row, ratio }) => [
    row.id,
    timeOf(ratio.ours),
    timeOf(ratio.theirs),
    ratioText(ratio),
  ]);
  return { head: ['row', 'our fastest', 'their fastest', 'times faster'], body };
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
