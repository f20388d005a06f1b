import { type Ratio, type Row, ratioAgainst } from './results.js';
import type { Target } from './targets.js';

export interface RatedRow {
  row: Row;
  ratio: Ratio;
}

/** How the rows of one target did. */
export interface Summary {
  target: Target;
  /** The rows that had a rival, worst first. */
  rows: RatedRow[];
  /** The geometric mean of their ratios. */
  mean: number;
  worst: RatedRow;
  underFloor: RatedRow[];
  met: boolean;
}

/** One summary for each target that has a measured row. */
export function summarise(rows: readonly Row[]): Summary[] {
  const targets = new Map(rows.flatMap(({ target }) => (target ? [[target.name, target]] : [])));
  return [...targets.values()].flatMap((target) => {
    const rated = rows
      .flatMap((row) => {
        const ratio = row.target?.name === target.name && ratioAgainst(row, target.kind);
        return ratio ? [{ row, ratio }] : [];
      })
      .sort((a, b) => a.ratio.median - b.ratio.median);
    const [worst] = rated;
    if (!worst) return [];
    const mean = Math.exp(rated.reduce((sum, { ratio }) => sum + Math.log(ratio.median), 0) / rated.length);
    const underFloor = rated.filter(({ ratio }) => ratio.median < target.floor);
    return [
      { target, rows: rated, mean, worst, underFloor, met: underFloor.length === 0 && mean >= (target.mean ?? 0) },
    ];
  });
}
