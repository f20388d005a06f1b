import type { Step } from '../cases/format.js';
import type { Program } from './program.js';

/** The keys of steps and values that need a JavaScript module, with what each stands for. */
const JAVASCRIPT_ONLY: Record<string, string> = {
  new: 'classes',
  instance: 'classes',
  subclass: 'classes',
  callback: 'callbacks',
  log: 'callbacks',
  await: 'promises',
  freeze: 'frozen objects',
};

function* obstacles(part: unknown, program: Program): Generator<string> {
  if (typeof part !== 'object' || part === null) return;
  for (const [key, inner] of Object.entries(part)) {
    if (Object.hasOwn(JAVASCRIPT_ONLY, key)) yield `the protocol has no ${JAVASCRIPT_ONLY[key]}`;
    if (key === 'throws' && !program.greeting.features.includes('throws')) {
      yield 'the case expects a thrown error, and the implementation throws none';
    }
    if (key === 'call' && 'on' in part) {
      // The runner holds the arrays, and so can do their methods itself.
      if (!(inner in Uint8Array.prototype)) yield 'the protocol has no methods';
    } else if (
      (key === 'call' || key === 'export') &&
      !program.names.has(key === 'call' ? inner : inner.split('.', 1)[0])
    ) {
      yield `the implementation lacks ${inner}`;
    }
    yield* obstacles(key === 'struct' ? Object.values(inner) : inner, program);
  }
}

/** Why a program cannot run these steps, where that shows without running them. */
export function reasonToSkip(steps: readonly Step[], program: Program): string | undefined {
  const [reason] = obstacles(steps, program);
  return reason;
}
