import type { Target } from './targets.js';

/** Who a contestant is: one of ours, a JavaScript package or built-in, or a C library. */
export type Kind = 'charstar' | 'peer' | 'c';

export type Driver = 'glibc' | 'wvstreams';

/** One way to do a workload's job, in this process. */
export interface Contestant {
  name: string;
  kind: 'charstar' | 'peer';
  /** Does the job on input `i`. This is what is timed. */
  run(i: number): unknown;
  /** Turns what `run` returned into the result to check, where that is not the result itself. */
  read?(returned: unknown, i: number): unknown;
  /** Restores inputs that `run` changes, before each pass over them and outside the timing. */
  reset?(): void;
}

/** One way to do the job in C, timed inside a driver. */
export interface NativeContestant {
  name: string;
  kind: 'c';
  driver: Driver;
  operation: string;
  /** The driver's input `i`. */
  input(i: number): Uint8Array;
  read?(returned: unknown, i: number): unknown;
}

/** A job with its inputs built. */
export interface Race {
  /** How many different inputs there are. */
  count: number;
  /** The right result for input `i`, computed without charstar. */
  expected(i: number): unknown;
  contestants: (Contestant | NativeContestant)[];
}

/** A job at one size. Its inputs are built only in the process that measures it. */
export interface Workload {
  /** As `task/size/corpus/source`, or `goal/name`. */
  id: string;
  /** What the job is; workloads that differ only in their inputs share it. */
  title: string;
  /** For a goal: how many times faster the first contestant should be than the fastest other. */
  goal?: number;
  /** How many rounds it gets by default, if a call is too slow for the usual number. */
  rounds?: number;
  /** The line of the summary that this row counts towards. */
  target?: Target;
  /** Workloads of one mix run in one process and take turns, so that the engine cannot tune itself to any one. */
  mix?: string;
  prepare(): Race;
}

export function ours(name: string, run: Contestant['run'], read?: Contestant['read']): Contestant {
  return { name, kind: 'charstar', run, read };
}

export function peer(name: string, run: Contestant['run'], read?: Contestant['read']): Contestant {
  return { name, kind: 'peer', run, read };
}

/** An original. Its name is marked, so that `WvStreams (C)` is not taken for our `wvstreams`. */
export function native(
  name: string,
  driver: Driver,
  operation: string,
  input: NativeContestant['input'],
  read?: NativeContestant['read'],
): NativeContestant {
  return { name: `${name} (C)`, kind: 'c', driver, operation, input, read };
}
