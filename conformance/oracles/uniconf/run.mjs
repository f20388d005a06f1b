// Compares UniConf with this machine's WvStreams and its `uni` tool: node run.mjs [--count N] [--seed N]
// N is the number of scripts for each topic, and of edited files. A twentieth as many trees go each way between us and `uni`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as ours from '@charstar/wvstreams';
import { compile } from '../compile.mjs';
import { readOptions } from '../options.mjs';
import { Channel } from './channel.mjs';
import { firstMismatch } from './compare.mjs';
import { openLibrary } from './live.mjs';
import { libraryReadsOurEdit } from './preserve.mjs';
import { recheckCases } from './recorded.mjs';
import { runScript } from './run-script.mjs';
import { TOPICS } from './scripts.mjs';
import { uniReadsOurFile, weReadUnisFile } from './uni-tool.mjs';

const SHOWN = 20;

const { count, random } = readOptions(800);
const driver = compile(new URL('driver.cc', import.meta.url), { pkgConfig: 'libuniconf' });
const folder = mkdtempSync(join(tmpdir(), 'charstar-uniconf-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const file = join(folder, 'shared.ini');
const live = openLibrary(new Channel(driver, folder));

let passed = 0;
let failed = 0;
function record(mismatch) {
  if (mismatch === undefined) passed++;
  else if (failed++ < SHOWN) console.log(mismatch);
}

for (const [topic, makeScript] of Object.entries(TOPICS)) {
  for (let done = 0; done < count; done++) {
    const script = makeScript(random);
    live.reset();
    record(firstMismatch(topic, script, runScript(live.library, script, file), runScript(ours, script, file)));
  }
}
for (let done = 0; done < count; done++) {
  live.reset();
  record(libraryReadsOurEdit(live.library, random, file));
}
for await (const mismatch of recheckCases(live, folder)) record(mismatch);
for (let done = 0; done < count / 20; done++) {
  record(uniReadsOurFile(random, file));
  record(weReadUnisFile(random, file));
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
