// Runs scripts on the C library, through the adapter that `--cc` uses, and writes its results into their steps.
import { bytesOf, isArray, stringOf } from '../../dist/evaluate/bytes.js';
import { Scope } from '../../dist/evaluate/scope.js';
import { runStep, runWaitingStep } from '../../dist/evaluate/steps.js';
import { buildCAdapter } from '../../dist/program/c-adapter.js';
import { Program } from '../../dist/program/program.js';
import { big, number } from './steps.mjs';

const TIMEOUT_MS = 20_000;

let adapter;

/** `standardStreams` are the paths of the files for stdin, stdout and stderr. */
export async function startLibrary(standardStreams = []) {
  adapter ??= await buildCAdapter(`${process.env.CC ?? 'cc'} -O1`);
  return Program.start([adapter, ...standardStreams], 'libc', TIMEOUT_MS);
}

function spell(value) {
  if (typeof value === 'number') return number(value);
  if (typeof value === 'bigint') return big(value);
  if (typeof value === 'string') return { text: value };
  if (value === undefined) return { undefined: true };
  if (value === null || typeof value === 'boolean') return value;
  if (isArray(value)) return { bytes: bytesOf(value) };
  if (Array.isArray(value)) return { list: value.map(spell) };
  return 'value' in value ? { struct: { value: spell(value.value) } } : { not: null };
}

/** What a step should expect. One that already expects bytes or a string keeps that kind. */
function expectation(step, result, values) {
  if (step.call?.endsWith('cmp')) return { sign: Math.sign(result) };
  if (!isArray(result) || step.expect?.bytes !== undefined) return spell(result);
  // What follows the terminator of a string that the library made is not promised.
  const isOwn = values.isShared(result) || step.get?.contents;
  return isOwn && typeof step.expect !== 'string' ? spell(result) : stringOf(result);
}

/** Returns the `steps` with their expected values, and an `outcome` if the library could not run them all. */
export async function record(library, script, files) {
  const { implementation, values } = library.openCase();
  const scope = new Scope(implementation, 'terminated', { files, remote: values });
  const steps = [];
  let result;
  for (let next = script.next(); !next.done; next = script.next(result)) {
    const step = next.value;
    const bare = { ...step, expect: undefined };
    const isCall = 'call' in step && !step.on;
    try {
      result = isCall ? await runWaitingStep(bare, scope) : runStep(bare, scope);
    } catch (error) {
      if (!scope.outcome) throw error;
      return { steps: [...steps, step], outcome: scope.outcome };
    }
    const isChecked = isCall || 'expect' in step || ('get' in step && !step.as);
    steps.push(isChecked ? { ...step, expect: expectation(step, result, values) } : step);
  }
  return { steps };
}
