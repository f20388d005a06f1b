/** What a set of rows should reach together, in times the speed of each row's fastest rival. */
export interface Target {
  name: string;
  /** The rivals, in words. */
  against: string;
  /** Which of a row's contestants are its rivals. */
  kind: 'peer' | 'c';
  /** The geometric mean over the rows. */
  mean?: number;
  /** What no row should fall under. */
  floor: number;
}

export const TARGETS = {
  snprintf: { name: 'snprintf', against: 'glibc', kind: 'c', mean: 1.25, floor: 0.5 },
  format: { name: 'format', against: 'the fastest JavaScript printf', kind: 'peer', mean: 1.75, floor: 0.6 },
  scan: { name: 'sscanf and strtod', against: 'glibc', kind: 'c', mean: 1.1, floor: 0.45 },
  bytes: { name: 'tasks, from bytes', against: 'the fastest JavaScript rival', kind: 'peer', floor: 0.6 },
  string: { name: 'tasks, from strings', against: 'the fastest JavaScript rival', kind: 'peer', floor: 0.33 },
  libc: { name: "libc's functions", against: 'Buffer, String and readline', kind: 'peer', mean: 1, floor: 0.6 },
} as const satisfies Record<string, Target>;
