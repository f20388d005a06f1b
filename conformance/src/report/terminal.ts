import { failuresOf, showFailedCase } from './failure.js';
import { buildMatrix, MATRIX_NOTE } from './matrix.js';
import { allCases, countStatuses, type DialectReport, hasPassed, plural, type Report, showCounts } from './model.js';
import { printable } from './printable.js';
import { failureTable, labelOf, matrixTables, packageTable, type Table } from './tables.js';

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

type Paint = (style: keyof typeof STYLES, text: string) => string;

export interface TerminalOptions {
  color: boolean;
  /** The most failures, gaps and reasons for skipping to show for each dialect. */
  show: number;
}

function firstOf<Item>(items: readonly Item[], limit: number, noun: string, show: (item: Item) => string[]): string[] {
  const lines = items.slice(0, limit).flatMap(show);
  if (items.length > limit) lines.push(`… and ${items.length - limit} more ${noun}; raise --show to see them`);
  return lines;
}

function countSkips({ cases }: DialectReport): [string, number][] {
  const counts = new Map<string, number>();
  for (const result of cases) {
    if (result.status === 'skipped') counts.set(result.reason, (counts.get(result.reason) ?? 0) + 1);
  }
  return [...counts].sort(([, a], [, b]) => b - a);
}

function showProblems(run: DialectReport, label: string, limit: number, paint: Paint): string[] {
  const subject = label === run.dialect ? '' : ` in ${label}`;
  const lines = [
    ...firstOf(failuresOf(run.cases), limit, `failures in ${label}`, (result) => [
      `${paint('red', 'FAIL')} ${paint('bold', printable(result.id))}${subject}`,
      ...showFailedCase(result).map((line) => `  ${printable(line)}`),
      '',
    ]),
    ...firstOf(run.gaps, limit, `gaps in ${label}`, (gap) => [`${paint('red', 'GAP')}  ${label}: ${printable(gap)}`]),
    ...firstOf(countSkips(run), limit, `reasons for skipping in ${label}`, ([reason, count]) => [
      `${paint('yellow', 'SKIP')} ${label}: ${printable(reason)} (${plural(count, 'case')})`,
    ]),
  ];
  return lines.length > 0 && lines.at(-1) !== '' ? [...lines, ''] : lines;
}

function showTable(title: string, { head, rows, textColumns }: Table, paint: Paint): string[] {
  if (rows.length === 0) return [];
  const grid = [head, ...rows].map((cells) => cells.map(printable));
  const widths = head.map((_, column) => Math.max(...grid.map((cells) => cells[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string =>
    cell[textColumns.includes(column) ? 'padEnd' : 'padStart'](widths[column] ?? 0);
  const [first = '', ...rest] = grid.map((cells) => `  ${cells.map(pad).join('  ')}`.trimEnd());
  return [paint('bold', title), paint('dim', first), ...rest, ''];
}

/** The failures and their tally, a row for each package, any matrix, and last "N passed, N failed, N skipped". */
export function renderTerminal(report: Report, { color, show }: TerminalOptions): string {
  const paint: Paint = (style, text) => (color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  const label = (run: DialectReport): string => printable(labelOf(run, report));
  const gaps = report.dialects.flatMap((run) => run.gaps).length;
  const matrix = buildMatrix(report);
  const lines = [
    ...report.dialects.flatMap((run) => showProblems(run, label(run), show, paint)),
    ...report.dialects.flatMap((run) => showTable(`Failures in ${label(run)}, by function`, failureTable(run), paint)),
    ...showTable('Functions, by how they compare with the original', packageTable(report), paint),
    ...(matrix ? matrixTables(matrix).flatMap(([title, table]) => showTable(title, table, paint)) : []),
    ...(matrix ? [...MATRIX_NOTE.split(/(?<=\.) /), ''] : []),
    ...(gaps > 0 ? [paint('red', `The completeness check failed with ${plural(gaps, 'gap')}.`)] : []),
    paint(hasPassed(report) ? 'green' : 'red', showCounts(countStatuses(allCases(report)))),
  ];
  return `${lines.join('\n')}\n`;
}
