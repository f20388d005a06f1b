import type { Dialect } from '../dialects.js';
import { CONVERSIONS, conversionOf } from './conversions.js';
import { type Counts, countStatuses, type DialectReport, implementationOf, type Report, showShare } from './model.js';
import { judgeFunctions, type Verdict } from './verdicts.js';

export interface MatrixCell extends Counts {
  verdict?: Verdict;
}

export interface MatrixRow {
  /** Absent for a conversion, whose cases come from core and libc together. */
  dialect?: Dialect;
  name: string;
  /** One for each implementation; `null` where it had no such case. */
  cells: (MatrixCell | null)[];
}

/** Several implementations' results on the same cases. */
export interface Matrix {
  implementations: string[];
  functions: MatrixRow[];
  conversions: MatrixRow[];
}

export const MATRIX_NOTE =
  'A cell shows cases passed/total. The measure is agreement with the original library, which is glibc for core and ' +
  'libc. A difference from glibc need not break the C standard.';

function functionRows(dialect: Dialect, columns: readonly DialectReport[][]): MatrixRow[] {
  const judged = columns.map((column) => column.filter((run) => run.dialect === dialect).flatMap(judgeFunctions));
  const names = new Set(judged.flatMap((results) => results.map(({ name }) => name)));
  return [...names]
    .sort((a, b) => a.localeCompare(b, 'en'))
    .map((name) => ({
      dialect,
      name,
      cells: judged.map((results) => {
        const result = results.find((each) => each.name === name);
        return result ? { verdict: result.verdict, ...countStatuses(result.cases) } : null;
      }),
    }));
}

/** A row for each printf conversion that these runs have cases for. Each list of runs is one column. */
export function conversionRows(columns: readonly DialectReport[][]): MatrixRow[] {
  const labelled = columns.map((column) =>
    column.flatMap(({ cases }) => cases.map((result) => ({ result, conversion: conversionOf(result) }))),
  );
  return CONVERSIONS.map((name) => ({
    name,
    cells: labelled.map((column) => {
      const results = column.filter(({ conversion }) => conversion === name).map(({ result }) => result);
      return results.length > 0 ? countStatuses(results) : null;
    }),
  })).filter(({ cells }) => cells.some(Boolean));
}

/** Whether some dialect was run on more than one implementation. */
export function hasRivals({ dialects }: Report): boolean {
  return new Set(dialects.map(({ dialect }) => dialect)).size < dialects.length;
}

/** The matrix of the dialects that were run on more than one implementation, if there are any. */
export function buildMatrix(report: Report): Matrix | undefined {
  if (!hasRivals(report)) return undefined;
  const runs = report.dialects.filter((run) =>
    report.dialects.some((other) => other !== run && other.dialect === run.dialect),
  );
  const implementations = [...new Set(runs.map(implementationOf))];
  const columns = implementations.map((name) => runs.filter((run) => implementationOf(run) === name));
  const dialects = [...new Set(runs.map(({ dialect }) => dialect))];
  return {
    implementations,
    functions: dialects.flatMap((dialect) => functionRows(dialect, columns)),
    conversions: conversionRows(columns),
  };
}

/** As `10/12`, `10/12, 2 skipped`, `skipped`, or a dash where there is no case. */
export function showCell(cell: Counts | null): string {
  if (!cell) return '–';
  if (cell.skipped === 0) return showShare(cell);
  return cell.passed + cell.failed === 0 ? 'skipped' : `${showShare(cell)}, ${cell.skipped} skipped`;
}
