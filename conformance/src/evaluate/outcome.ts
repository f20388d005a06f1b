import type { StringForm } from './bytes.js';

/** Two byte strings that differ, cut to a window around the first difference. */
export interface Difference {
  /** The offset of the first byte that differs, in the whole strings. */
  at: number;
  /** The offset at which the window starts. */
  from: number;
  expected: string;
  actual: string;
}

/** Why a case failed. Every field but `message` is there only where it applies. */
export interface Failure {
  message: string;
  /** The index of the step that was running. */
  step?: number;
  /** That step's call, or the call inside its callback that failed. */
  call?: string;
  form?: StringForm;
  expected?: string;
  actual?: string;
  difference?: Difference;
}

export type Outcome =
  { status: 'passed' } | { status: 'failed'; failure: Failure } | { status: 'skipped'; reason: string };

export type Status = Outcome['status'];

/** Thrown in place of a call's result by whatever carries the call to a program. It decides the case. */
export class Interruption extends Error {
  private constructor(
    message: string,
    readonly outcome: Outcome,
  ) {
    super(message);
  }

  static failing(message: string): Interruption {
    return new Interruption(message, { status: 'failed', failure: { message } });
  }

  static skipping(reason: string): Interruption {
    return new Interruption(reason, { status: 'skipped', reason });
  }
}
