import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Cost, Timing } from '../results.js';
import type { Programs } from './drivers.js';

export interface RaceJob {
  /** One workload, or those of one mix. */
  ids: string[];
  programs: Programs;
  rounds: number;
  milliseconds: number;
}

export interface CostJob {
  id: string;
  name: string;
  factor: 1 | 10;
}

// By default glibc hands large blocks back to the system, and whoever allocates them again pays in page faults, up to
// fifty times the work itself in a virtual machine. Jobs keep that memory, which favours the peers that allocate.
const KEEP_MEMORY = { MALLOC_TRIM_THRESHOLD_: String(2 ** 32), MALLOC_MMAP_MAX_: '0' };

/** Runs a job in a new process, so that no row inherits another's compiled code, garbage or peak memory. */
export function runJob(job: RaceJob): Timing[][];
export function runJob(job: CostJob): Cost;
export function runJob(job: RaceJob | CostJob): Timing[][] | Cost {
  const script = fileURLToPath(new URL('child.js', import.meta.url));
  try {
    const args = [...process.execArgv, script, JSON.stringify(job)];
    const env = { ...process.env, ...KEEP_MEMORY };
    return JSON.parse(
      execFileSync(process.execPath, args, { env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }),
    );
  } catch {
    throw new Error(`${'ids' in job ? job.ids.join(', ') : job.id} failed`);
  }
}
