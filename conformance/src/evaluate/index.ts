// All that it takes to run cases in any JavaScript runtime. Nothing that this imports needs Node.
export { type Case, dialectOf, type LocatedCase } from '../cases/format.js';
export { readCases } from '../cases/read.js';
export { DIALECTS, type Dialect, type Implementation, importDialect, selectKernel } from '../dialects.js';
export type { Failure, Outcome } from './outcome.js';
export { runCase } from './run-case.js';
export type { Files, Host } from './scope.js';
