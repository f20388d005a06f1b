import { failuresOf, showFailedCase } from './failure.js';
import {
  allCases,
  countByBasis,
  countCovered,
  countStatuses,
  type DialectReport,
  EVIDENCE,
  hasPassed,
  type Report,
  showCounts,
  showSubject,
  totalOf,
} from './model.js';
import { printable } from './printable.js';

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

type Paint = (style: keyof typeof STYLES, text: string) => string;

export interface TerminalOptions {
  color: boolean;
  /** The most failures, and the most gaps, to show for each dialect. */
  show: number;
}

function firstOf<Item>(items: readonly Item[], limit: number, noun: string, show: (item: Item) => string[]): string[] {
  const lines = items.slice(0, limit).flatMap(show);
  if (items.length > limit) lines.push(`… and ${items.length - limit} more ${noun}; raise --show to see them`);
  return lines;
}

function showProblems({ dialect, cases, gaps }: DialectReport, limit: number, paint: Paint): string[] {
  const reasons = cases.flatMap((result) => (result.status === 'skipped' ? [result.reason] : []));
  const lines = [
    ...firstOf(failuresOf(cases), limit, `failures in ${dialect}`, (result) => [
      `${paint('red', 'FAIL')} ${paint('bold', printable(result.id))}`,
      ...showFailedCase(result).map((line) => `  ${printable(line)}`),
      '',
    ]),
    ...firstOf(gaps, limit, `gaps in ${dialect}`, (gap) => [`${paint('red', 'GAP')}  ${dialect}: ${printable(gap)}`]),
    ...[...new Set(reasons)].map((reason) => `${paint('yellow', 'SKIP')} ${dialect}: ${printable(reason)}`),
  ];
  return lines.length > 0 && lines.at(-1) !== '' ? [...lines, ''] : lines;
}

function row(label: string, cells: readonly (string | number)[]): string {
  return `  ${label.padEnd(12)}${cells.map((cell) => String(cell).padStart(9)).join('')}`;
}

function showTable(report: DialectReport, partial: boolean, paint: Paint): string[] {
  const coverage = partial ? '' : `, API covered ${countCovered(report)}/${report.api.length}`;
  const rows = countByBasis(report.cases)
    .filter(([, counts]) => totalOf(counts) > 0)
    .map(([basis, { passed, failed, skipped }]) => {
      const line = row(EVIDENCE[basis].title, [passed, failed, skipped]);
      return failed > 0 ? paint('red', line) : line;
    });
  return [
    `${paint('bold', report.dialect)}: ${printable(showSubject(report))}${coverage}`,
    paint('dim', row('evidence', ['passed', 'failed', 'skipped'])),
    ...rows,
    '',
  ];
}

/** The failures, a table for each dialect, and last the line "N passed, N failed, N skipped". */
export function renderTerminal(report: Report, { color, show }: TerminalOptions): string {
  const paint: Paint = (style, text) => (color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  const gaps = report.dialects.flatMap((dialect) => dialect.gaps).length;
  const lines = [
    ...report.dialects.flatMap((dialect) => showProblems(dialect, show, paint)),
    ...report.dialects.flatMap((dialect) => showTable(dialect, report.partial, paint)),
    ...(gaps > 0 ? [paint('red', `The completeness check failed with ${gaps} ${gaps === 1 ? 'gap' : 'gaps'}.`)] : []),
    paint(hasPassed(report) ? 'green' : 'red', showCounts(countStatuses(allCases(report)))),
  ];
  return `${lines.join('\n')}\n`;
}
