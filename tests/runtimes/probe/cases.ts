import { type Case, DIALECTS, dialectOf, type Host, importDialect, runCase } from '@charstar/conformance/evaluate';

export interface Tally {
  passed: number;
  /** The id and the failure of each. */
  failed: string[];
  /** How many, by reason. */
  skipped: Record<string, number>;
}

// These are about the buffer behind an array, so each array needs an ordinary one of its own.
const OWN_BUFFER = /^libc\/(memoryOf\/|offsetOf\/other-memory)|^core\/format\/error-says-how-to-convert/;

/** Runs cases in this process or page. */
export async function tallyCases(cases: Case[], host: Host): Promise<Tally> {
  const tally: Tally = { passed: 0, failed: [], skipped: {} };
  for (const dialect of DIALECTS) {
    const implementation = await importDialect(dialect);
    for (const testCase of cases.filter((testCase) => dialectOf(testCase) === dialect)) {
      const outcome = await runCase(
        testCase,
        implementation,
        OWN_BUFFER.test(testCase.id) ? { files: host.files } : host,
      );
      if (outcome.status === 'passed') tally.passed++;
      else if (outcome.status === 'failed') tally.failed.push(`${testCase.id}: ${JSON.stringify(outcome.failure)}`);
      else tally.skipped[outcome.reason] = (tally.skipped[outcome.reason] ?? 0) + 1;
    }
  }
  return tally;
}
