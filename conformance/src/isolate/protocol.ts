// A worker reads its job from a file and appends events to another. Files, unlike pipes and messages, are written
// synchronously on every runtime, so nothing is lost when the module under test hangs or takes the process down.
import type { Case } from '../cases/format.js';
import type { Dialect, Kernel } from '../dialects.js';
import type { ApiEntry } from '../evaluate/coverage.js';
import type { Outcome } from '../evaluate/outcome.js';

export const JOB_FILE = 'job';
export const JOURNAL_FILE = 'journal';

/** The module to test. */
export interface Subject {
  dialect: Dialect;
  /** The URL of someone else's module; without it, our own package. */
  url?: string | undefined;
  kernel: Kernel;
}

export interface Task extends Pick<Case, 'steps'> {
  /** Asks for the result of the last step instead of a verdict. */
  observe?: boolean;
}

export interface Job extends Subject {
  entries: readonly ApiEntry[];
  tasks: readonly Task[];
  /** Asks only whether anything fails: stops at the first failure, and drops what the module prints. */
  bail: boolean;
}

export interface TaskResult {
  outcome: Outcome;
  /** The API entries that the task used. */
  used: string[];
  observed?: string;
}

/** A line of the journal. A number is the index of the step that is about to run. */
export type JournalEvent = number | { exported: string[] } | { loadError: string } | TaskResult;
