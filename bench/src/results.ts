import type { Target } from './targets.js';
import type { Kind } from './workload.js';

/** One contestant's median nanoseconds for a call, in each round. */
export interface Timing {
  name: string;
  kind: Kind;
  rounds: number[];
}

export interface Row {
  id: string;
  title: string;
  goal?: number;
  target?: Target;
  timings: Timing[];
}

/** One call in a process of its own. */
export interface Cost {
  nanoseconds: number;
  /** The process's peak resident memory, and how much the first call raised it. */
  peakBytes: number;
  addedBytes: number;
}

export interface GrowthRow {
  id: string;
  title: string;
  name: string;
  sizes: readonly [string, string];
  costs: [Cost, Cost];
}

/** A whole run, as the JSON report holds it. */
export interface Results {
  formatVersion: 1;
  date: string;
  machine: string;
  /** What was left out, and why. */
  omissions: string[];
  rows: Row[];
  growth: GrowthRow[];
}

/** How many times faster one contestant is than another: the median over the rounds, and the extremes. */
export interface Ratio {
  ours: Timing;
  theirs: Timing;
  median: number;
  low: number;
  high: number;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] as number) + (sorted[sorted.length >> 1] as number)) / 2;
}

function fastest(timings: Timing[], kinds: readonly Kind[]): Timing | undefined {
  return timings.filter(({ kind }) => kinds.includes(kind)).sort((a, b) => median(a.rounds) - median(b.rounds))[0];
}

/** Our fastest contestant against the fastest of `kinds`, round by round; nothing if the row has none of them. */
export function ratioAgainst({ timings }: Row, ...kinds: Kind[]): Ratio | undefined {
  const [ours, theirs] = [fastest(timings, ['charstar']), fastest(timings, kinds)];
  if (!ours || !theirs) return undefined;
  const ratios = ours.rounds.map((time, round) => (theirs.rounds[round] as number) / time);
  return { ours, theirs, median: median(ratios), low: Math.min(...ratios), high: Math.max(...ratios) };
}

/** The rows outside the goals where even our fastest dialect is slower than the fastest of `kind`, worst first. */
export function losses(rows: Row[], kind: Kind): { row: Row; ratio: Ratio }[] {
  return rows
    .flatMap((row) => {
      const ratio = row.goal === undefined ? ratioAgainst(row, kind) : undefined;
      return ratio && ratio.median < 1 ? [{ row, ratio }] : [];
    })
    .sort((a, b) => a.ratio.median - b.ratio.median);
}
