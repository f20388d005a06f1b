import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LocatedCase } from '../../../conformance/dist/cases/format.js';
import { supervise } from '../../../conformance/dist/isolate/supervise.js';
import type { Suite } from '../../../conformance/dist/suite/load.js';
import { type BuiltModule, type BuiltPackage, copyOnto, copyPackage, readBuiltPackage } from './built-package.js';
import { applyMutant, type Mutant } from './mutants.js';

const TIMEOUT_MS = 3000;

/** Runs a dialect's cases against mutants, one at a time, in its own copy of the package, which may be core. */
export class Judge {
  readonly #url: string;
  #cases: LocatedCase[];

  constructor(
    readonly suite: Suite,
    built: BuiltPackage,
    readonly folder: string,
  ) {
    const url = copyPackage(built, folder);
    const own = readBuiltPackage(suite.dialect);
    this.#url = own.folder === built.folder ? url : copyOnto(own, folder, `${folder}-${suite.dialect}`);
    this.#cases = suite.cases;
  }

  /** The first case that fails on the copy as it stands. A hang or a crash is a failure. */
  async firstFailure(): Promise<LocatedCase | undefined> {
    const { dialect } = this.suite;
    const job = { dialect, url: this.#url, kernel: 'auto', entries: [], tasks: this.#cases, bail: true } as const;
    const { results } = await supervise(job, TIMEOUT_MS);
    return this.#cases[results.findIndex(({ outcome }) => outcome.status === 'failed')];
  }

  async kills({ path, source }: BuiltModule, mutant: Mutant): Promise<boolean> {
    writeFileSync(join(this.folder, path), applyMutant(source, mutant));
    const killer = await this.firstFailure();
    writeFileSync(join(this.folder, path), source);
    // The next mutant is nearby, so the same case is likely to kill it.
    if (killer) this.#cases = [killer, ...this.#cases.filter((other) => other !== killer)];
    return killer !== undefined;
  }
}
