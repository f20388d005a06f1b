// Compares core and libc with this machine's glibc on seeded random scripts:
//   node run.mjs [--count N] [--seed N] [--only REGEX]
// REGEX chooses among topics such as core/snprintf, libc/fopen and libc/stdin. CC names another compiler.
import * as core from '@charstar/core';
import * as libc from '@charstar/libc';
import { showStep } from '../../dist/cases/notation.js';
import { shorten } from '../../dist/evaluate/describe.js';
import { runCase } from '../../dist/evaluate/run-case.js';
import { readOptions } from '../options.mjs';
import { compareStandardStreams } from './standard-streams.mjs';
import { recordAtRandom, TOPICS } from './topics.mjs';

const DEFAULT_COUNT = 60_000;
const SCRIPTS_FOR_A_PROCESS = 8000;
const SHOWN_FOR_A_TOPIC = 4;
const STANDARD = 'libc/stdin';
const NOT_IN_C = ['CharstarError', 'cstr', 'memoryOf', 'offsetOf', 'ref', 'scanValues', 'text'];

const { count, random, topics } = readOptions(DEFAULT_COUNT, [...TOPICS.keys(), STANDARD]);
const failures = new Map();
const lacking = new Set();
const called = new Set();
let passed = 0;

function tally(topic, steps, { status, reason, failure = { message: reason } }) {
  for (const step of steps) called.add(step.call);
  if (status === 'passed') return passed++;
  if (reason?.startsWith('the C library lacks')) return lacking.add(reason);
  failures.set(topic, (failures.get(topic) ?? 0) + 1);
  if (failures.get(topic) > SHOWN_FOR_A_TOPIC) return;
  const shown = steps.slice(0, (failure.step ?? steps.length) + 1).slice(-60);
  console.log([topic, ...shown.map((step) => shorten(showStep(step), 1500)), failure.message].join('\n  '));
  if (failure.actual)
    console.log(`  glibc: ${failure.expected}\n  ours:  ${failure.actual} (${failure.form ?? 'text'})`);
  if (failure.difference) console.log(`  the first difference is at byte ${failure.difference.at}`);
}

const scripted = topics.filter((topic) => topic !== STANDARD);
for await (const { topic, steps, outcome, files } of recordAtRandom(scripted, scripted.length && count, random)) {
  tally(topic, steps, outcome ?? (await runCase({ steps }, topic.startsWith('core') ? core : libc, { files })));
}
for (let done = 0; topics.includes(STANDARD) && done < count; done += SCRIPTS_FOR_A_PROCESS) {
  const { steps, outcome } = await compareStandardStreams(random);
  tally(STANDARD, steps, outcome);
}

const isWhole = count >= DEFAULT_COUNT && topics.length > TOPICS.size;
const missed = Object.entries(libc).flatMap(([name, value]) =>
  isWhole && typeof value === 'function' && !called.has(name) && !NOT_IN_C.includes(name) ? name : [],
);
for (const name of missed) console.log(`no script called ${name}`);
for (const reason of lacking) console.log(`not compared: ${reason}`);
for (const [topic, times] of failures) console.log(`${topic}: ${times} failed`);
const failed = [...failures.values()].reduce((sum, times) => sum + times, 0);
console.log(`glibc: ${passed} passed, ${failed} failed`);
process.exitCode = failed + missed.length > 0 ? 1 : 0;
