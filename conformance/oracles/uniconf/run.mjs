// Compares UniConf with this machine's WvStreams and its `uni` tool: node run.mjs [--count N] [--seed N]
// N is the number of scripts for each topic. A twentieth as many trees go each way between us and `uni`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compile } from '../compile.mjs';
import { readOptions } from '../options.mjs';
import { firstMismatch } from './compare.mjs';
import { runScript } from './ours.mjs';
import { runOnLibrary } from './real.mjs';
import { TOPICS } from './scripts.mjs';
import { uniReadsOurFile, weReadUnisFile } from './uni-tool.mjs';

const BATCH = 250;
const SHOWN = 20;

const { count, random } = readOptions(800);
const driver = compile(new URL('driver.cc', import.meta.url), { pkgConfig: 'libuniconf' });
const folder = mkdtempSync(join(tmpdir(), 'charstar-uniconf-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const file = join(folder, 'shared.ini');

let passed = 0;
let failed = 0;
function record(mismatch) {
  if (mismatch === undefined) passed++;
  else if (failed++ < SHOWN) console.log(mismatch);
}

for (const [topic, makeScript] of Object.entries(TOPICS)) {
  for (let done = 0; done < count; done += BATCH) {
    const scripts = Array.from({ length: Math.min(BATCH, count - done) }, () => makeScript(random));
    const answers = runOnLibrary(driver, scripts, file);
    for (const [i, script] of scripts.entries())
      record(firstMismatch(topic, script, answers[i], runScript(script, file)));
  }
}
for (let done = 0; done < count / 20; done++) {
  record(uniReadsOurFile(random, file));
  record(weReadUnisFile(random, file));
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
