import type { Step } from '../cases/format.js';

// A function that always hangs would otherwise cost a timeout, and one that always crashes a process, in every case.
const MAX_STOPS = { hung: 3, crashed: 25 };

function calleeOf(step: Step | undefined): string | undefined {
  if (step && 'new' in step && typeof step.new === 'string') return step.new;
  return step && 'call' in step ? step.call : undefined;
}

/** Counts the hangs and crashes of each function, and gives up on one that has too many. */
export class Stops {
  readonly #counts = new Map<string, number>();
  readonly #reasons = new Map<string | undefined, string>();

  note(step: Step | undefined, how: keyof typeof MAX_STOPS): void {
    const callee = calleeOf(step);
    if (!callee) return;
    const count = (this.#counts.get(callee) ?? 0) + 1;
    this.#counts.set(callee, count);
    if (count >= MAX_STOPS[how]) this.#reasons.set(callee, `${callee} ${how} in ${count} earlier cases`);
  }

  reasonToSkip(steps: readonly Step[]): string | undefined {
    return steps.map((step) => this.#reasons.get(calleeOf(step))).find(Boolean);
  }
}
