import { Bench } from 'tinybench';
import type { Timing } from '../results.js';
import type { Contestant, NativeContestant, Race } from '../workload.js';
import { checkResult } from './check.js';
import { DriverProcess, type Programs } from './drivers.js';
import { Launcher } from './launcher.js';

const WARM_UP_MS = 50;
const MOST_ATTEMPTS = 30;
// Well under one result of 1 MiB, whose faults alone can take a third of a turn.
const SETTLED_BYTES = 256 << 10;
// A sample is long enough to dwarf the clock's cost.
const SAMPLE_MS = 0.5;
// One pause of the collector can fill a turn, and would then be its median. So a turn has this many samples, if they fit.
const FEWEST_SAMPLES = 5;

/** Where results go, so that the engine cannot drop the work that made them. */
export const sink: { last: unknown } = { last: undefined };

/** Gives the median nanoseconds of a call, over about `milliseconds`. */
type Timer = (milliseconds: number) => number | Promise<number>;

interface Entry {
  timing: Timing;
  timer: Timer;
}

function runPasses(run: Contestant['run'], count: number, passes: number): void {
  for (let pass = 0; pass < passes; pass++) for (let i = 0; i < count; i++) sink.last = run(i);
}

function timeHere({ run, reset }: Contestant, count: number, passes: number, time: number, iterations: number): number {
  const bench = new Bench({ time, iterations, warmup: false, throws: true });
  bench.add('', () => runPasses(run, count, passes), { async: false, beforeEach: reset });
  const result = bench.runSync()[0]?.result;
  if (result?.state !== 'completed') throw new Error('the timing did not complete');
  return (result.latency.p50 * 1e6) / passes / count;
}

function prepareHere(race: Race, contestant: Contestant): Timer {
  const { count } = race;
  contestant.reset?.();
  for (let i = 0; i < count; i++) checkResult(race, contestant, contestant.run(i), i);
  let passes = 1;
  let quickest = Infinity;
  return (milliseconds) => {
    const fits = FEWEST_SAMPLES * passes * count * quickest < milliseconds * 1e6;
    const nanoseconds = timeHere(contestant, count, passes, milliseconds, fits ? FEWEST_SAMPLES : 1);
    quickest = Math.min(quickest, nanoseconds);
    if (!contestant.reset) passes = Math.ceil((SAMPLE_MS * 1e6) / (nanoseconds * count));
    return nanoseconds;
  };
}

async function prepareInC(
  race: Race,
  contestant: NativeContestant,
  launcher: Launcher,
  program: string,
): Promise<Timer> {
  const driver = new DriverProcess(launcher, program, contestant, race.count);
  const results = await driver.results();
  for (let i = 0; i < race.count; i++) checkResult(race, contestant, results[i], i);
  return (milliseconds) => driver.time(milliseconds);
}

/**
 * Times a turn again while it adds to the process's memory. V8 frees large results only in a full collection, after
 * 64 MB of them or more, and until then each lands on pages that nobody has touched. In a virtual machine that costs
 * tens of times the work itself.
 */
async function timeSettled(timer: Timer, milliseconds: number): Promise<number> {
  for (let attempt = 1; ; attempt++) {
    const before = process.memoryUsage.rss();
    const nanoseconds = await timer(milliseconds);
    if (process.memoryUsage.rss() - before < SETTLED_BYTES || attempt === MOST_ATTEMPTS) return nanoseconds;
  }
}

async function enter(race: Race, programs: Programs, launcher: Launcher): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const contestant of race.contestants) {
    const timing: Timing = { name: contestant.name, kind: contestant.kind, rounds: [] };
    if (contestant.kind === 'c') {
      const program = programs[contestant.driver];
      if (program) entries.push({ timing, timer: await prepareInC(race, contestant, launcher, program) });
    } else {
      entries.push({ timing, timer: prepareHere(race, contestant) });
    }
  }
  return entries;
}

async function takeTurns(entries: Entry[], rounds: number, milliseconds: number): Promise<void> {
  for (const { timing, timer } of entries) if (rounds > 0 && timing.kind !== 'c') await timer(WARM_UP_MS);
  for (let round = 0; round < rounds; round++) {
    // The order alternates, so that nobody always inherits the same rival's garbage.
    for (const { timing, timer } of round % 2 ? entries.toReversed() : entries) {
      timing.rounds.push(await timeSettled(timer, milliseconds));
    }
  }
}

/** Checks the results of every race's contestants, warms them all up, and times them in turn, `rounds` times over. */
export async function runRaces(
  races: Race[],
  programs: Programs,
  rounds: number,
  milliseconds: number,
): Promise<Timing[][]> {
  const launcher = new Launcher();
  try {
    const entered: Entry[][] = [];
    for (const race of races) entered.push(await enter(race, programs, launcher));
    await takeTurns(entered.flat(), rounds, milliseconds);
    return entered.map((entries) => entries.map(({ timing }) => timing));
  } finally {
    launcher.close();
  }
}
