import type { Cost } from '../results.js';
import type { Contestant, Race } from '../workload.js';
import { checkResult } from './check.js';
import { sink } from './race.js';

const MOST_CALLS = 20;
const BUDGET_MS = 200;

const peakBytes = (): number => process.resourceUsage().maxRSS * 1024;

/** The memory of a first call, and the time of the quickest of up to 20. */
export function measureCost(race: Race, contestant: Contestant): Cost {
  const before = peakBytes();
  let peak = 0;
  let quickest = Infinity;
  const deadline = performance.now() + BUDGET_MS;
  for (let call = 0; call < MOST_CALLS && performance.now() < deadline; call++) {
    const start = performance.now();
    sink.last = contestant.run(0);
    quickest = Math.min(quickest, performance.now() - start);
    peak ||= peakBytes();
  }
  // The check comes last here, as it needs more memory than the work does.
  checkResult(race, contestant, sink.last, 0);
  return { nanoseconds: quickest * 1e6, peakBytes: peak, addedBytes: peak - before };
}
