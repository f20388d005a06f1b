import type { Results } from '../results.js';
import { byTask, goalTable, growthTable, scoreTable, type Table, taskTable } from './tables.js';

function draw(title: string, { head, body }: Table): string[] {
  if (body.length === 0) return [];
  const widths = head.map((_, column) => Math.max(...[head, ...body].map((cells) => cells[column]?.length ?? 0)));
  const line = (cells: string[]): string => cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ');
  return [[title, ...[head, ...body].map((cells) => `  ${line(cells).trimEnd()}`)].join('\n')];
}

export function terminalReport(results: Results): string {
  return [
    results.machine,
    ...results.omissions,
    ...byTask(results).flatMap((rows) => draw(rows[0]?.title ?? '', taskTable(rows))),
    ...draw('Growth', growthTable(results)),
    ...draw('Rows won', scoreTable(results)),
    ...draw('Goals', goalTable(results)),
  ].join('\n\n');
}
