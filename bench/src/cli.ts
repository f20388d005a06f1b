import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { GROWTHS, WORKLOADS } from './catalogue.js';
import { at } from './inputs.js';
import { compileDrivers } from './measure/drivers.js';
import { runJob } from './measure/job.js';
import { pageReport } from './report/page/document.js';
import { shapeOf, taskOf } from './report/speed.js';
import { readResults } from './report/stored.js';
import { quickReport, terminalReport } from './report/terminal.js';
import type { Results } from './results.js';
import type { Workload } from './workload.js';

const USAGE = `Usage: pnpm bench [filter...] [options]

Runs the benchmarks whose id holds one of the filters, such as "goal", "growth", "split" or "1KiB/utf8".

  --quick      only the table of tasks by dialects, on 16 B and 1 KiB of ASCII, with 3 rounds
  --from FILE  measure nothing, and report the results.json of an earlier run
  --list       print the ids and stop
  --check      only check that each benchmark runs and gives the right results
  --rounds N   turns for each contestant (default 5, and up to 25 for a goal)
  --out DIR    where results.json and index.html go (default reports/bench)
  --help       show this text`;

const ROUND_MS = 12;
const QUICK_ROUNDS = 3;
const QUICK_SHAPES = /^(16B|1KiB)\/ascii\//;

function refuse(problem: string): never {
  console.error(`${problem}\n\n${USAGE}`);
  process.exit(2);
}

function readOptions() {
  try {
    const flag = { type: 'boolean' } as const;
    const options = {
      quick: flag,
      from: { type: 'string' },
      list: flag,
      check: flag,
      help: flag,
      rounds: { type: 'string' },
      out: { type: 'string' },
    } as const;
    return parseArgs({ allowPositionals: true, options });
  } catch (error) {
    refuse((error as Error).message);
  }
}

const { values: options, positionals: filters } = readOptions();
if (options.rounds !== undefined && !/^[1-9]\d*$/.test(options.rounds))
  refuse('--rounds takes a whole number above 0.');
if (options.from !== undefined && filters.length > 0) refuse('--from reports a whole run, and takes no filter.');
const chosen = ({ id }: { id: string }): boolean =>
  (filters.length === 0 || filters.some((filter) => id.includes(filter))) &&
  (!options.quick || QUICK_SHAPES.test(shapeOf({ id }) ?? ''));
const workloads = WORKLOADS.filter(chosen);
const growths = GROWTHS.filter(chosen);
const ids = [...workloads, ...growths].map(({ id }) => id);

function showProgress(id: string): void {
  const line = `${ids.indexOf(id) + 1}/${ids.length} ${id}`;
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line}`);
  else if (!options.check) console.error(line);
}

function measure(): Results {
  const { programs, omissions } = compileDrivers();
  if (options.quick) omissions.push('A quick run leaves out UTF-8 text, 1 MiB inputs and everything but the tasks.');
  const mixes = new Map<string, Workload[]>();
  for (const workload of workloads) {
    // Starting a process takes longer than a quick row does, so there a task's rows share one.
    const mix = options.quick ? taskOf(workload) : (workload.mix ?? workload.id);
    mixes.set(mix, [...(mixes.get(mix) ?? []), workload]);
  }
  const rows = [...mixes.values()].flatMap((mix) => {
    const { id, goal, rounds: usual } = at(mix, 0);
    showProgress(id);
    const rounds = options.check
      ? 0
      : Number(options.rounds ?? (options.quick ? QUICK_ROUNDS : (usual ?? (goal === undefined ? 5 : 25))));
    const timings = runJob({ ids: mix.map(({ id }) => id), programs, rounds, milliseconds: ROUND_MS });
    return mix.map(({ id, title, goal, target }, i) => ({ id, title, goal, target, timings: at(timings, i) }));
  });
  const growth = growths.flatMap(({ id, title, sizes, prepare }) => {
    showProgress(id);
    const names = prepare(1).contestants.flatMap(({ name, kind }) => (kind === 'charstar' ? [name] : []));
    return names.map((name): Results['growth'][number] => {
      const small = runJob({ id, name, factor: 1 });
      return { id, title, name, sizes, costs: [small, options.check ? small : runJob({ id, name, factor: 10 })] };
    });
  });
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  const machine = `${cpus()[0]?.model} (${cpus().length} cores), ${process.platform} ${process.arch}, Node ${process.versions.node}`;
  return { formatVersion: 1, date: new Date().toISOString().slice(0, 10), machine, omissions, rows, growth };
}

function report(results: Results): void {
  const folder = options.out ?? join('reports', 'bench');
  console.log(options.quick ? quickReport(results) : terminalReport(results));
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'results.json'), `${JSON.stringify(results, null, 2)}\n`);
  writeFileSync(join(folder, 'index.html'), pageReport(results));
  console.log(`\nWrote results.json and index.html to ${folder}`);
}

function readStored(path: string): Results {
  try {
    return readResults(path);
  } catch (error) {
    refuse((error as Error).message);
  }
}

if (options.help) console.log(USAGE);
else if (options.from !== undefined) report(readStored(options.from));
else if (ids.length === 0) refuse(`No ${options.quick ? 'quick ' : ''}benchmark's id holds ${filters.join(' or ')}.`);
else if (options.list) console.log(ids.join('\n'));
else if (options.check)
  console.log([...measure().omissions, `benchmarks: ${ids.length} ran and gave the right results`].join('\n'));
else report(measure());
