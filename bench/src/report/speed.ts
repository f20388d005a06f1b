import { median, type Row, type Timing } from '../results.js';
import type { Kind } from '../workload.js';

const TASK_ID = /^([^/]+)\/(\d+(?:B|KiB|MiB)\/(?:ascii|utf8)\/(?:bytes|string))$/;
const WORDS: Record<string, string> = { ascii: 'ASCII', utf8: 'UTF-8', bytes: 'bytes', string: 'JavaScript strings' };

/** A contestant with its median time for a call. */
export interface Entry {
  name: string;
  kind: Kind;
  nanoseconds: number;
}

export interface SpeedRow {
  title: string;
  /** Fastest first. */
  entries: Entry[];
}

/** Every task on one kind of input. */
export interface SpeedTable {
  /** As `1KiB/utf8/bytes`. */
  shape: string;
  /** As `1 KiB of UTF-8, given as bytes`. */
  caption: string;
  dialects: string[];
  rows: SpeedRow[];
}

/** The task that a row of the task matrix belongs to. */
export function taskOf({ id }: Pick<Row, 'id'>): string {
  return id.split('/', 1)[0] as string;
}

/** The `size/corpus/source` of a row of the task matrix; `undefined` for any other row. */
export function shapeOf({ id }: Pick<Row, 'id'>): string | undefined {
  return TASK_ID.exec(id)?.[2];
}

/** One part of a shape, in words. */
export function wordFor(part: string): string {
  return WORDS[part] ?? part.replace(/^\d+/, '$& ');
}

/** The first release stored the originals' names unmarked. */
export function entryOf({ name, kind, rounds }: Timing): Entry {
  return { name: kind === 'c' && !name.includes('(C)') ? `${name} (C)` : name, kind, nanoseconds: median(rounds) };
}

export function rank({ timings }: Row): Entry[] {
  return timings.map(entryOf).sort((a, b) => a.nanoseconds - b.nanoseconds);
}

/** The fastest entry of a kind, or of one dialect, which may have entered in several ways, as `kohi (kstring)`. */
export function fastestOf(entries: readonly Entry[], kind: Kind, dialect?: string): Entry | undefined {
  return entries.find((entry) => entry.kind === kind && (dialect === undefined || dialectOf(entry) === dialect));
}

function dialectOf({ name }: Entry): string {
  return name.split(' ', 1)[0] as string;
}

/** A table for each kind of input that was measured. */
export function speedTables(allRows: readonly Row[]): SpeedTable[] {
  const rows = allRows.filter(shapeOf);
  const ours = rows.flatMap(rank).filter(({ kind }) => kind === 'charstar');
  const dialects = [...new Set(ours.map(dialectOf))].sort();
  const tasks = [...new Set(rows.map(taskOf))];
  const find = (task: string, shape: string): Row | undefined => rows.find(({ id }) => id === `${task}/${shape}`);

  return [...new Set(rows.flatMap((row) => shapeOf(row) ?? []))].map((shape) => {
    const [size, corpus, source] = shape.split('/').map(wordFor);
    const shown = tasks.flatMap((task) => {
      // Digits and base64 have no UTF-8 form.
      const own = find(task, shape);
      const row = own ?? find(task, shape.replace('utf8', 'ascii'));
      return row ? { title: own ? row.title : `${row.title} (ASCII)`, entries: rank(row) } : [];
    });
    return { shape, caption: `${size} of ${corpus}, given as ${source}`, dialects, rows: shown };
  });
}
