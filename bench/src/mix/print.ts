import type { FormatArgument } from '@charstar/core';
import { cstr, format, snprintf } from '@charstar/libc';
import { printf as fastPrintf } from 'fast-printf';
import printj from 'printj';
import { sprintf } from 'sprintf-js';
import { at, type Source } from '../inputs.js';
import { TARGETS } from '../targets.js';
import { type Contestant, native, ours, peer, type Race, type Workload } from '../workload.js';
import { PRINT_ROWS, type PrintRow } from './print-formats.js';
import { driverRecord, type Four, type Value, values } from './values.js';

const COUNT = 512;
const ROOM = 256;

interface Call {
  format: string;
  args: Value[];
  text: string;
}

type Printer = (format: string, ...args: Value[]) => string;

const PEERS: Record<string, Printer> = { 'sprintf-js': sprintf, printj: printj.sprintf, 'fast-printf': fastPrintf };

function callsOf(rows: readonly PrintRow[]): Call[] {
  const v = values(1);
  return Array.from({ length: COUNT }, () => {
    const row = at(rows, v.int(0, rows.length - 1));
    const args = row.args(v);
    return { format: row.format, args, text: row.text(args) };
  });
}

/** A call with a field for each argument, as the C driver has it. Arrays of mixed kinds would cost our side 10 ns. */
interface Listed<Argument> {
  format: string;
  count: number;
  a: Argument;
  b: Argument;
  c: Argument;
  d: Argument;
}

function list<Argument>(format: string, args: Argument[]): Listed<Argument> {
  const [a, b, c, d] = args as Four<Argument>;
  return { format, count: args.length, a, b, c, d };
}

// The calls below list their arguments, as a program would: spreading an array costs more than some formats do.

function printInto(dest: Uint8Array, { format, count, a, b, c, d }: Listed<FormatArgument>): number {
  if (count === 1) return snprintf(dest, ROOM, format, a);
  if (count === 2) return snprintf(dest, ROOM, format, a, b);
  if (count === 3) return snprintf(dest, ROOM, format, a, b, c);
  return snprintf(dest, ROOM, format, a, b, c, d);
}

function printWith(print: Printer, { format, count, a, b, c, d }: Listed<Value>): string {
  if (count === 1) return print(format, a);
  if (count === 2) return print(format, a, b);
  if (count === 3) return print(format, a, b, c);
  return print(format, a, b, c, d);
}

function intoBytes(calls: Call[], source: Source): Race {
  const dest = new Uint8Array(ROOM);
  const inSource = (arg: Value): FormatArgument => (source === 'bytes' && typeof arg === 'string' ? cstr(arg) : arg);
  const given = calls.map(({ format, args }) => list(format, args.map(inSource)));
  return {
    count: COUNT,
    expected: (i) => at(calls, i).text,
    contestants: [
      ours(
        'libc',
        (i) => printInto(dest, given[i] as Listed<FormatArgument>),
        (length) => dest.subarray(0, length as number),
      ),
      native('glibc', 'glibc', 'snprintf', (i) => driverRecord(at(calls, i).format, at(calls, i).args)),
    ],
  };
}

function isRight(print: Printer, calls: Call[]): boolean {
  try {
    return calls.every((call) => printWith(print, list(call.format, call.args)) === call.text);
  } catch {
    return false;
  }
}

function toText(calls: Call[]): Race {
  const given = calls.map(({ format, args }) => list(format, args));
  // Reading a character makes V8 join a string that it has only promised to, as any use of it would.
  const using =
    (print: Printer): Contestant['run'] =>
    (i) => {
      const text = printWith(print, given[i] as Listed<Value>);
      return text.charCodeAt(0) > 0 && text;
    };
  const rivals = Object.entries(PEERS).flatMap(([name, print]) =>
    isRight(print, calls) ? [peer(name, using(print))] : [],
  );
  return { count: COUNT, expected: (i) => at(calls, i).text, contestants: [ours('libc', using(format)), ...rivals] };
}

function workloadsOf(name: string, what: string, rows: readonly PrintRow[]): Workload[] {
  const sources: Source[] = rows.some(({ format }) => /%[-.*\d]*s/.test(format)) ? ['bytes', 'string'] : ['bytes'];
  return [
    ...sources.map((source) => ({
      id: `mix/snprintf/${name}${sources.length > 1 ? `/${source}` : ''}`,
      title: `snprintf of ${what}`,
      target: TARGETS.snprintf,
      mix: 'print',
      prepare: () => intoBytes(callsOf(rows), source),
    })),
    {
      id: `mix/format/${name}`,
      title: `format of ${what}`,
      target: TARGETS.format,
      mix: 'print',
      prepare: () => toText(callsOf(rows)),
    },
  ];
}

/** `snprintf` against glibc's, and `format` against each JavaScript printf that gets the row right. */
export const PRINT_MIX: readonly Workload[] = [
  ...PRINT_ROWS.flatMap((row) => workloadsOf(row.name, JSON.stringify(row.format), [row])),
  ...workloadsOf('shuffled', 'all the formats in random order', PRINT_ROWS),
];
