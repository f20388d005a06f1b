import type { Results } from '../results.js';
import { summarise } from '../summary.js';
import { speedTables } from './speed.js';
import {
  byTask,
  dialectTable,
  goalTable,
  growthTable,
  isInMix,
  ratioTable,
  scoreTable,
  summaryTable,
  type Table,
  taskTable,
} from './tables.js';

function draw(title: string, { head, body }: Table): string[] {
  if (body.length === 0) return [];
  const widths = head.map((_, column) => Math.max(...[head, ...body].map((cells) => cells[column]?.length ?? 0)));
  const line = (cells: string[]): string => cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ');
  return [[title, ...[head, ...body].map((cells) => `  ${line(cells).trimEnd()}`)].join('\n')];
}

/** What `--quick` prints: tasks by dialects, for each kind of input. */
export function quickReport(results: Results): string {
  return [
    results.machine,
    ...results.omissions,
    'Figures are the time of one call, and * marks the fastest dialect.',
    ...speedTables(results.rows).flatMap((table) => draw(table.caption, dialectTable(table))),
  ].join('\n\n');
}

export function terminalReport(results: Results): string {
  const mixes = summarise(results.rows.filter(isInMix));
  return [
    results.machine,
    ...results.omissions,
    ...byTask(results).flatMap((rows) => draw(rows[0]?.title ?? '', taskTable(rows))),
    ...mixes.flatMap(({ target, rows }) => draw(`${target.name}, against ${target.against}`, ratioTable(rows))),
    ...draw('Growth', growthTable(results)),
    ...draw('Rows won', scoreTable(results)),
    ...draw('Goals', goalTable(results)),
    ...summarise(results.rows).flatMap(({ target, underFloor }) =>
      draw(`${target.name}: rows under ${target.floor}x`, ratioTable(underFloor)),
    ),
    ...draw('Summary, in times the speed of the rival', summaryTable(results)),
  ].join('\n\n');
}
