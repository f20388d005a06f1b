// Prints conformance cases, one a line, with this machine's glibc's results as their expected values.
//   node record.mjs FILE                                     the cases of a case file
//   node record.mjs [--count N] [--seed N] [--only REGEX]    the oracle's random scripts
// Every call gets an `expect`, and so does every `get` that has no `as`. To choose between all of an array and its
// string, give the step {"bytes": ""} or "" to expect.
import { showCall } from '../../dist/cases/notation.js';
import { main } from '../../dist/command/main.js';
import { temporaryFolder } from '../../dist/isolate/children.js';
import { filesIn } from '../../dist/isolate/temporary-files.js';
import { loadCaseFiles } from '../../dist/suite/load.js';
import { readOptions } from '../options.mjs';
import { record, startLibrary } from './recorder.mjs';
import { recordAtRandom, TOPICS } from './topics.mjs';

async function* recordFile(path) {
  const cases = loadCaseFiles([path]);
  const files = filesIn(temporaryFolder().path);
  const library = await startLibrary();
  for (const { id, source, statement, steps } of cases) {
    yield { id, source, statement, ...(await record(library, steps.values(), files)) };
  }
  await library.channel.close();
}

async function* recordScripts() {
  const { count, random, topics } = readOptions(100, [...TOPICS.keys()]);
  let made = 0;
  for await (const { topic, steps, outcome } of recordAtRandom(topics, count, random)) {
    yield { id: `${topic}/random-${++made}`, steps, outcome };
  }
}

const escapeCharacter = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

await main('record', async (args) => {
  let status = 0;
  const isFile = args.length === 1 && !args[0].startsWith('-');
  for await (const { id, outcome, ...rest } of isFile ? recordFile(args[0]) : recordScripts()) {
    if (outcome) {
      console.error(`${id}: ${showCall(rest.steps.at(-1))}: ${outcome.reason ?? outcome.failure.message}`);
      status = 1;
    } else {
      console.log(JSON.stringify({ id, basis: 'recorded', ...rest }).replace(/[^ -~]/g, escapeCharacter));
    }
  }
  return status;
});
