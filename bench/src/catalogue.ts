import type { Corpus } from './corpus.js';
import { editing, iniAgainstPeer, iniGoal } from './goals/ini.js';
import { KERNEL_GOALS } from './goals/kernels.js';
import { queueGoal } from './goals/queue.js';
import { streaming } from './goals/stream.js';
import { vectorGoal } from './goals/vector.js';
import type { Source, Task } from './inputs.js';
import { LIBC_MIX } from './mix/libc.js';
import { LINES_MIX } from './mix/lines.js';
import { PRINT_MIX } from './mix/print.js';
import { SCAN_MIX } from './mix/scan.js';
import { TARGETS } from './targets.js';
import { TASKS } from './tasks/index.js';
import type { Race, Workload } from './workload.js';

const MIB = 1 << 20;
// Enough different inputs that no branch predictor learns them.
const SIZES = [
  { label: '16B', size: 16, count: 256 },
  { label: '1KiB', size: 1024, count: 64 },
  { label: '1MiB', size: MIB, count: 2 },
];
const SOURCES: Source[] = ['bytes', 'string'];

function everyShape(task: Task): Workload[] {
  const corpora: Corpus[] = task.asciiOnly ? ['ascii'] : ['ascii', 'utf8'];
  return SIZES.flatMap(({ label, size, count }) =>
    corpora.flatMap((corpus) =>
      SOURCES.map((source) => ({
        id: [task.name, label, corpus, source].join('/'),
        title: task.title,
        target: TARGETS[source],
        // A program meets both kinds of text. Large inputs take long to settle the heap, so they do it once.
        mix: size === MIB ? `${task.name}/${label}` : `${task.name}/${label}/${source}`,
        prepare: () => task.prepare({ size, corpus, source, count }),
      })),
    ),
  );
}

export const WORKLOADS: readonly Workload[] = [
  ...PRINT_MIX,
  ...SCAN_MIX,
  ...LIBC_MIX,
  ...LINES_MIX,
  ...[vectorGoal, ...KERNEL_GOALS, queueGoal, iniGoal],
  ...TASKS.flatMap(everyShape),
  iniAgainstPeer,
];

/** A job whose time and memory are measured at one size and at ten times that. */
export interface Growth {
  id: string;
  title: string;
  sizes: readonly [string, string];
  prepare(factor: 1 | 10): Race;
}

export const GROWTHS: readonly Growth[] = [
  ...TASKS.map(
    (task): Growth => ({
      id: `growth/${task.name}`,
      title: task.title,
      sizes: ['1 MiB', '10 MiB'],
      prepare: (factor) => task.prepare({ size: factor * MIB, corpus: 'utf8', source: 'bytes', count: 1 }),
    }),
  ),
  {
    id: 'growth/edit-ini',
    title: 'Load, iterate and commit an ini file',
    sizes: ['10,000 keys', '100,000 keys'],
    prepare: (factor) => editing(factor * 10_000),
  },
  {
    id: 'growth/stream',
    title: 'Stream through a chain of three encoders',
    sizes: ['103 MiB', '1,030 MiB'],
    prepare: (factor) => streaming(factor * 103 * MIB),
  },
];
