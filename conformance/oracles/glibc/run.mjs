// Compares core with this machine's glibc on seeded random calls: node run.mjs [--count N] [--seed N]
import { isUtf8 } from 'node:buffer';
import { execFileSync } from 'node:child_process';
import { compile } from '../compile.mjs';
import { readOptions } from '../options.mjs';
import { randomCall } from './calls.mjs';

const BATCH = 10_000;
const SHOWN = 20;

const { count, random } = readOptions(200_000);
const driver = compile(new URL('driver.c', import.meta.url));

const asBytes = (text) => Buffer.from(`${text}\0`, 'latin1');
const asString = (text) => (isUtf8(asBytes(text)) ? Buffer.from(text, 'latin1').toString() : asBytes(text));

function attempt(call, form) {
  try {
    return call.ours(form);
  } catch (error) {
    return `threw ${error}`;
  }
}

let failed = 0;
for (let done = 0; done < count; done += BATCH) {
  const calls = Array.from({ length: Math.min(BATCH, count - done) }, () => randomCall(random));
  const input = calls.map(({ request }) => `${request}\n`).join('');
  const answers = execFileSync(driver, { input, encoding: 'latin1', maxBuffer: 2 ** 28 }).split('\n');
  calls.forEach((call, i) => {
    const theirs = answers[i].trim();
    const ours = [asBytes, asString].map((form) => attempt(call, form)).find((result) => result !== theirs);
    if (ours !== undefined && failed++ < SHOWN) console.log(`${call.label}\n  glibc: ${theirs}\n  ours:  ${ours}`);
  });
}
console.log(`glibc: ${count - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
