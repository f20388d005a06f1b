// Compares @charstar/wvstreams with the installed library on seeded random scripts: node run.mjs [--count N] [--seed N]
import { execFileSync } from 'node:child_process';
import { compile } from '../compile.mjs';
import { readOptions } from '../options.mjs';
import { buffers, fixedBuffers } from './buffers.mjs';
import { chains, damagedStreams, encoders, fixedOutputs, growingChains, longInputs } from './encoders.mjs';
import { lists, masks, splits, tclLists } from './lists.mjs';
import { runOurs, Script, spellStep } from './script.mjs';
import { formats, strings, utilities, versions } from './strings.mjs';
import { escapes, literals, names, pieces, quantities } from './strutils.mjs';

const TOPICS = [
  utilities,
  versions,
  formats,
  strings,
  buffers,
  encoders,
  encoders,
  encoders,
  chains,
  chains,
  fixedBuffers,
  fixedOutputs,
  damagedStreams,
  growingChains,
  escapes,
  literals,
  names,
  pieces,
  quantities,
  splits,
  lists,
  masks,
  tclLists,
];
const BATCH = 1000;
const SHOWN_PER_TOPIC = 3;

const { count, random } = readOptions(5000);
const driver = compile(new URL('driver.cc', import.meta.url), { pkgConfig: 'libuniconf' });

function randomScript() {
  const topic = random.chance(0.01) ? longInputs : random.pick(TOPICS);
  const script = new Script();
  topic(random, script);
  return { topic: topic.name, steps: script.steps };
}

const clip = (text) => (text.length > 200 ? `${text.slice(0, 200)}...` : text);

/** The script up to its first differing step, with both results; undefined if there is none. */
function mismatch(steps, theirs) {
  for (const asText of [false, true]) {
    const ours = runOurs(steps, asText);
    const at = ours.findIndex((result, i) => result !== theirs[i]);
    if (at < 0) continue;
    const calls = steps.slice(0, at + 1).map((step) => clip(spellStep(step)));
    return `${calls.join('; ')}\n  WvStreams: ${clip(theirs[at] || 'crashed')}\n  ours:      ${clip(ours[at])}`;
  }
}

const failuresByTopic = {};
let failed = 0;
for (let done = 0; done < count; done += BATCH) {
  const scripts = Array.from({ length: Math.min(BATCH, count - done) }, randomScript);
  const input = scripts.map(({ steps }) => `${steps.map(spellStep).join(';')}\n`).join('');
  const answers = execFileSync(driver, { input, encoding: 'latin1', maxBuffer: 2 ** 28 }).split('\n');
  scripts.forEach(({ topic, steps }, i) => {
    const report = mismatch(steps, answers[i].split(' '));
    if (report === undefined) return;
    failed++;
    failuresByTopic[topic] = (failuresByTopic[topic] ?? 0) + 1;
    if (failuresByTopic[topic] <= SHOWN_PER_TOPIC) console.log(`${topic}: ${report}`);
  });
}
for (const [topic, failures] of Object.entries(failuresByTopic)) console.log(`${topic}: ${failures} failed`);
console.log(`${count - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
