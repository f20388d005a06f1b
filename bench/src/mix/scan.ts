import type { Ref, ScanTarget } from '@charstar/core';
import { cstr, ref, sscanf, strtod, text } from '@charstar/libc';
import { at, type Source } from '../inputs.js';
import { TARGETS } from '../targets.js';
import { native, ours, type Race, type Workload } from '../workload.js';
import { SCAN_ROWS, type ScanRow, STRTOD_ROWS } from './scan-formats.js';
import { driverRecord, type Four, type Value, type Values, values } from './values.js';

const COUNT = 512;
// As the C driver lays out its results.
const FIRST_SLOT = 8;
const SLOT = 40;

const inForm = (line: string, source: Source) => (source === 'bytes' ? cstr(line) : line);

/** The text in `bytes`. `%c` writes no terminator, so what follows its byte is left from earlier calls. */
const textIn = (bytes: Uint8Array, format: string): string =>
  text(format.includes('%c') ? bytes.subarray(0, 1) : bytes);

function readSlot(bytes: Buffer, kind: string, index: number, format: string): Value {
  const slot = bytes.subarray(FIRST_SLOT + index * SLOT);
  if (kind === 's') return textIn(slot, format);
  if (kind === 'l') return slot.readBigInt64LE();
  if (kind === 'f' || kind === 'd') return kind === 'f' ? slot.readFloatLE() : slot.readDoubleLE();
  return kind === 'i' ? slot.readInt32LE() : slot.readUInt32LE();
}

// It lists its arguments, as a program would: spreading an array costs more than some formats do.
function scanInto(line: string | Uint8Array, format: string, outs: ScanTarget[]): number {
  const o = outs as Four<ScanTarget>;
  if (o.length === 1) return sscanf(line, format, o[0]);
  if (o.length === 2) return sscanf(line, format, o[0], o[1]);
  if (o.length === 3) return sscanf(line, format, o[0], o[1], o[2]);
  return sscanf(line, format, o[0], o[1], o[2], o[3]);
}

function scanning(rows: readonly ScanRow[], source: Source): Race {
  const v = values(2);
  const targets = rows.map(({ kinds }) =>
    [...kinds].map((kind) => (kind === 's' ? new Uint8Array(SLOT) : kind === 'l' ? ref(0n) : ref(0))),
  );
  const calls = Array.from({ length: COUNT }, () => {
    const index = v.int(0, rows.length - 1);
    const row = at(rows, index);
    const wanted = row.values(v);
    const line = row.line(wanted);
    return {
      format: row.format,
      kinds: [...row.kinds],
      wanted,
      line,
      input: inForm(line, source),
      outs: at(targets, index),
    };
  });
  const run = (i: number): number => {
    const { input, format, outs } = calls[i] as (typeof calls)[number];
    return scanInto(input, format, outs);
  };
  const readOurs = (count: unknown, i: number): unknown[] => {
    const { outs, format } = at(calls, i);
    return [count, ...outs.map((out) => (out instanceof Uint8Array ? textIn(out, format) : out.value))];
  };
  const readTheirs = (bytes: unknown, i: number): unknown[] => {
    const { kinds, format } = at(calls, i);
    return [(bytes as Buffer)[0], ...kinds.map((kind, index) => readSlot(bytes as Buffer, kind, index, format))];
  };
  return {
    count: COUNT,
    expected(i) {
      const { kinds, wanted } = at(calls, i);
      return [
        kinds.length,
        ...wanted.map((value, index) => (kinds[index] === 'f' ? Math.fround(value as number) : value)),
      ];
    },
    contestants: [
      ours('libc', run, readOurs),
      native('glibc', 'glibc', 'sscanf', (i) => driverRecord(at(calls, i).format, [at(calls, i).line]), readTheirs),
    ],
  };
}

function parsing(make: (v: Values) => string, source: Source): Race {
  const v = values(3);
  const lines = Array.from({ length: COUNT }, () => make(v));
  const inputs = lines.map((line) => inForm(line, source));
  const end: Ref<number> = ref(0);
  return {
    count: COUNT,
    expected: (i) => [Number(at(lines, i)), at(lines, i).length],
    contestants: [
      ours(
        'libc',
        (i) => strtod(inputs[i] as string | Uint8Array, end),
        (value) => [value, end.value],
      ),
      native(
        'glibc',
        'glibc',
        'strtod',
        (i) => Buffer.from(at(lines, i)),
        (bytes) => [(bytes as Buffer).readDoubleLE(FIRST_SLOT), (bytes as Buffer)[0]],
      ),
    ],
  };
}

function fromBothSources(id: string, title: string, prepare: (source: Source) => Race): Workload[] {
  return (['bytes', 'string'] as const).map((source) => ({
    id: `mix/${id}/${source}`,
    title,
    target: TARGETS.scan,
    mix: 'scan',
    prepare: () => prepare(source),
  }));
}

/** `sscanf` and `strtod` against glibc's. */
export const SCAN_MIX: readonly Workload[] = [
  ...SCAN_ROWS.flatMap((row) =>
    fromBothSources(`sscanf/${row.name}`, `sscanf of ${JSON.stringify(row.format)}`, (source) =>
      scanning([row], source),
    ),
  ),
  ...fromBothSources('sscanf/shuffled', 'sscanf of all the formats in random order', (source) =>
    scanning(SCAN_ROWS, source),
  ),
  ...Object.entries(STRTOD_ROWS).flatMap(([name, make]) =>
    fromBothSources(`strtod/${name}`, `strtod of numbers such as ${make(values(3))}`, (source) =>
      parsing(make, source),
    ),
  ),
];
