import type { Cost } from '../results.js';
import type { Contestant, Race } from '../workload.js';
import { checkResult } from './check.js';
import { sink } from './race.js';

const MOST_CALLS = 20;
const BUDGET_MS = 200;
const PATIENCE_MS = 3000;
const SETTLED_FAULTS = 64;

const peakBytes = (): number => process.resourceUsage().maxRSS * 1024;
const pageFaults = (): number => process.resourceUsage().minorPageFault;

/**
 * The memory of a first call, and the time of the quickest of up to 20. Until V8 has collected some results, each lands
 * on untouched pages, whose faults cost a virtual machine tens of times the work. Such calls use up neither count nor
 * budget, so that both sizes are timed on memory that the process already has.
 */
export function measureCost(race: Race, contestant: Contestant): Cost {
  const before = peakBytes();
  let peak = 0;
  let quickest = Infinity;
  const deadline = performance.now() + PATIENCE_MS;
  for (let calls = 0, spent = 0; calls < MOST_CALLS && spent < BUDGET_MS && performance.now() < deadline; ) {
    const faults = pageFaults();
    const start = performance.now();
    sink.last = contestant.run(0);
    const elapsed = performance.now() - start;
    quickest = Math.min(quickest, elapsed);
    peak ||= peakBytes();
    if (pageFaults() - faults > SETTLED_FAULTS) continue;
    calls++;
    spent += elapsed;
  }
  // The check comes last here, as it needs more memory than the work does.
  checkResult(race, contestant, sink.last, 0);
  return { nanoseconds: quickest * 1e6, peakBytes: peak, addedBytes: peak - before };
}
