import { Bench } from 'tinybench';
import type { Timing } from '../results.js';
import type { Contestant, NativeContestant, Race } from '../workload.js';
import { checkResult } from './check.js';
import { DriverProcess, type Programs } from './drivers.js';

const WARM_UP_MS = 60;
const MOST_WARM_UPS = 25;
const FEW_FAULTS = 1000;
// A sample is long enough to dwarf the clock's cost.
const SAMPLE_MS = 0.5;

/** Where results go, so that the engine cannot drop the work that made them. */
export const sink: { last: unknown } = { last: undefined };

/** Gives the median nanoseconds of a call, over about `milliseconds`. */
type Timer = (milliseconds: number) => number;

function runPasses(run: Contestant['run'], count: number, passes: number): void {
  for (let pass = 0; pass < passes; pass++) for (let i = 0; i < count; i++) sink.last = run(i);
}

function timeHere({ run, reset }: Contestant, count: number, passes: number, milliseconds: number): number {
  const bench = new Bench({ time: milliseconds, iterations: 3, warmup: false, throws: true });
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
  return (milliseconds) => {
    const nanoseconds = timeHere(contestant, count, passes, milliseconds);
    if (!contestant.reset) passes = Math.ceil((SAMPLE_MS * 1e6) / (nanoseconds * count));
    return nanoseconds;
  };
}

function prepareInC(race: Race, contestant: NativeContestant, program: string): Timer {
  const driver = new DriverProcess(program, contestant, race.count);
  const results = driver.results();
  for (let i = 0; i < race.count; i++) checkResult(race, contestant, results[i], i);
  return (milliseconds) => driver.time(milliseconds);
}

/**
 * Runs until the process stops taking new pages from the system. A large result is freed only by a full collection,
 * which V8 starts after about 64 MB, and until then each lands on pages that nobody has touched. In a virtual machine
 * that costs up to fifty times the work itself.
 */
function warmUp(timer: Timer): void {
  for (let turn = 0; turn < MOST_WARM_UPS; turn++) {
    const before = process.resourceUsage().minorPageFault;
    timer(WARM_UP_MS);
    if (process.resourceUsage().minorPageFault - before < FEW_FAULTS) return;
  }
}

function enter(race: Race, programs: Programs): { timing: Timing; timer: Timer }[] {
  return race.contestants.flatMap((contestant) => {
    const timing: Timing = { name: contestant.name, kind: contestant.kind, rounds: [] };
    if (contestant.kind !== 'c') return [{ timing, timer: prepareHere(race, contestant) }];
    const program = programs[contestant.driver];
    return program ? [{ timing, timer: prepareInC(race, contestant, program) }] : [];
  });
}

/** Checks the results of every race's contestants, warms them all up, and times them in turn, `rounds` times over. */
export function runRaces(races: Race[], programs: Programs, rounds: number, milliseconds: number): Timing[][] {
  const entered = races.map((race) => enter(race, programs));
  const entries = entered.flat();
  for (const { timing, timer } of entries) if (rounds > 0 && timing.kind !== 'c') warmUp(timer);
  for (let round = 0; round < rounds; round++) {
    // The order alternates, so that nobody always inherits the same rival's garbage.
    for (const { timing, timer } of round % 2 ? entries.toReversed() : entries) timing.rounds.push(timer(milliseconds));
  }
  return entered.map((race) => race.map(({ timing }) => timing));
}
