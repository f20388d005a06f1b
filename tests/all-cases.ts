import { DIALECTS } from '../conformance/dist/dialects.js';
import { loadSuite } from '../conformance/dist/suite/load.js';

/** Every case in the checkout. */
export const CASES = DIALECTS.flatMap((dialect) => loadSuite(dialect).cases);

/** The closing line of a conformance run that found and passed them all. */
export const ALL_PASSED = `\n${CASES.length} passed, 0 failed, 0 skipped\n`;
