import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../../conformance/dist/usage-error.js';
import type { GeneratedFile } from '../generated-file.js';
import { ROOT } from '../packages.js';
import { exceededLimits, measureSizes, strayParts } from './measure.js';
import { agreeOnSizes, withTables } from './tables.js';

const PAGE = 'docs/installing.md';

/** Measures the bundles for the page's tables. A bundle that breaks a limit is an error. */
export async function sizesPage(): Promise<GeneratedFile> {
  const sizes = await measureSizes();
  const problems = [...exceededLimits(sizes), ...(await strayParts())];
  if (problems.length > 0) throw new UsageError(problems.join('; '));
  return { path: PAGE, text: withTables(readFileSync(join(ROOT, PAGE), 'utf8'), sizes), agrees: agreeOnSizes };
}
