// Runs the steps in a file once on charstar's libc, and writes the outcome to descriptor 3. It leaves by itself, so
// that the flush at exit is compared too.
import { readFileSync, writeSync } from 'node:fs';
import * as libc from '@charstar/libc';
import { Scope } from '../../dist/evaluate/scope.js';
import { runStep } from '../../dist/evaluate/steps.js';

const scope = new Scope(libc, 'text', {});
for (const [index, step] of JSON.parse(readFileSync(process.argv[2])).entries()) {
  try {
    runStep(step, scope);
  } catch {
    scope.outcome.failure.step = index;
    break;
  }
}
writeSync(3, JSON.stringify(scope.outcome ?? { status: 'passed' }));
