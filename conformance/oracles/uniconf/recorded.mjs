// Runs UniConf's `recorded` cases on the real library, so that the label stays true.
import { readdirSync, readFileSync } from 'node:fs';
import { runCase } from '@charstar/conformance/evaluate';
import { filesIn } from '@charstar/conformance/files';

const CASES = new URL('../../cases/wvstreams/', import.meta.url);
const OURS = /^(uniconf|ini|generators)-.*\.json$/;

/** Gives a mismatch, or nothing, for each case. */
export async function* recheckCases({ library, reset }, folder) {
  const host = { files: filesIn(folder) };
  for (const name of readdirSync(CASES).filter((file) => OURS.test(file))) {
    for (const recorded of JSON.parse(readFileSync(new URL(name, CASES), 'utf8'))) {
      if (recorded.basis !== 'recorded') continue;
      reset();
      const { status, failure } = await runCase(recorded, library, host);
      yield status === 'passed' ? undefined : `${recorded.id}: ${JSON.stringify(failure)}`;
    }
  }
}
