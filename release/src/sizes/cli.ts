// Measures the bundles, fails on a broken limit, and writes the tables in docs/installing.md.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { updateOrCheck } from '../generated-file.js';
import { ROOT } from '../packages.js';
import { exceededLimits, measureSizes, strayParts } from './measure.js';
import { agreeOnSizes, withTables } from './tables.js';

const PAGE = 'docs/installing.md';

const sizes = await measureSizes();
updateOrCheck('sizes', PAGE, withTables(readFileSync(join(ROOT, PAGE), 'utf8'), sizes), agreeOnSizes);
for (const problem of [...exceededLimits(sizes), ...(await strayParts())]) {
  console.error(problem);
  process.exitCode = 1;
}
