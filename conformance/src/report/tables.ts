import { failuresOf, placeOf } from './failure.js';
import { hasRivals, type Matrix, type MatrixRow, showCell } from './matrix.js';
import {
  countByBasis,
  countCovered,
  countStatuses,
  type DialectReport,
  EVIDENCE,
  implementationOf,
  type Report,
  showShare,
} from './model.js';
import { countVerdicts, judgeFunctions, VERDICT_NAMES, VERDICTS } from './verdicts.js';

/** Plain text that the terminal, the Markdown and the page each escape and lay out in their own way. */
export interface Table {
  head: string[];
  rows: string[][];
  /** The columns that hold words. The others hold figures. */
  textColumns: number[];
}

/** As `kohi`, or `core (musl)` where the implementation needs naming. */
export function labelOf(run: DialectReport, report: Report): string {
  return hasRivals(report) || run.module !== undefined ? `${run.dialect} (${implementationOf(run)})` : run.dialect;
}

/** A row for each package: how many functions got each verdict. */
export function packageTable(report: Report): Table {
  const rows = report.dialects.map((run) => {
    const counts = countVerdicts(judgeFunctions(run));
    return [
      labelOf(run, report),
      run.library,
      ...VERDICT_NAMES.map((verdict) => String(counts[verdict] || '–')),
      ...(report.partial ? [] : [`${countCovered(run)}/${run.api.length}`]),
      showShare(countStatuses(run.cases)),
    ];
  });
  const verdicts = VERDICT_NAMES.map((verdict) => VERDICTS[verdict].short);
  const head = ['package', 'original', ...verdicts, ...(report.partial ? [] : ['API covered']), 'cases passed'];
  return { head, rows, textColumns: [0, 1] };
}

/** A row for each package: its cases passed, by their evidence. */
export function evidenceTable(report: Report): Table {
  const rows = report.dialects.map((run) => [
    labelOf(run, report),
    ...countByBasis(run.cases).map(([, counts]) => showShare(counts)),
  ]);
  return { head: ['package', ...Object.values(EVIDENCE).map(({ title }) => title)], rows, textColumns: [0] };
}

/** A row for each failing function, the worst first. */
export function failureTable(run: DialectReport): Table {
  const rows = judgeFunctions(run)
    .map(({ name, cases }) => ({ name, total: cases.length, failures: failuresOf(cases) }))
    .sort((a, b) => b.failures.length - a.failures.length)
    .flatMap(({ name, total, failures: [first, ...more] }) =>
      first ? [[name, `${more.length + 1} of ${total}`, placeOf(first)]] : [],
    );
  return { head: ['function', 'failed', 'first failed case'], rows, textColumns: [0, 2] };
}

/** The matrix by function and, where printf was tested, by conversion, each under its title. */
export function matrixTables({ implementations, functions, conversions }: Matrix): [string, Table][] {
  const table = (subject: string, rows: MatrixRow[]): [string, Table] => [
    `By ${subject}`,
    {
      head: [subject, ...implementations],
      rows: rows.map(({ dialect, name, cells }) => [dialect ? `${dialect}/${name}` : name, ...cells.map(showCell)]),
      textColumns: [0],
    },
  ];
  return [table('function', functions), ...(conversions.length > 0 ? [table('printf conversion', conversions)] : [])];
}
