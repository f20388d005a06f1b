import { isDivergence } from '../cases/format.js';
import type { ApiEntry } from '../evaluate/coverage.js';
import { causeOf } from './causes.js';
import type { Suite } from './load.js';

/** An API entry with what a run found out about it. */
export interface EntryResult extends ApiEntry {
  exported: boolean;
  /** How many cases exercised it. */
  cases: number;
}

/** Joins the API list with the names that the module has and, for each case, the names that it used. */
export function tallyEntries(
  entries: readonly ApiEntry[],
  exported: readonly string[],
  usedByCase: readonly (readonly string[])[],
): EntryResult[] {
  const counts = new Map<string, number>();
  for (const name of usedByCase.flat()) counts.set(name, (counts.get(name) ?? 0) + 1);
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  return entries.map((entry) => {
    let witness = entry;
    // The bound ends a cycle of types that name each other.
    for (let hops = 0; witness.kind === 'type' && hops < entries.length; hops++) {
      witness = byName.get(witness.via ?? '') ?? witness;
    }
    const cases = counts.get(witness.name) ?? 0;
    return { ...entry, exported: cases > 0 || exported.includes(witness.name), cases };
  });
}

function entryGap({ name, kind, via, exported, cases }: EntryResult): string[] {
  if (cases > 0) return [];
  if (kind === 'type') return [`type ${name} has no exercised entry in "via"${via ? ` (${via})` : ''}`];
  return [exported ? `no case exercises ${kind} ${name}` : `${kind} ${name} is not exported`];
}

/** What keeps a whole run of a dialect from being complete. */
export function findGaps({ dialect, cases, causes }: Suite, entries: readonly EntryResult[]): string[] {
  const gaps = entries.flatMap(entryGap);
  if (entries.length === 0) gaps.push(`there is no API list in api/${dialect}.json`);
  if (cases.length === 0) gaps.push(`there are no cases in cases/${dialect}`);
  for (const testCase of cases) {
    const { id, basis, source, statement, original } = testCase;
    if (isDivergence(testCase) && !causeOf(testCase, causes)) gaps.push(`no cause matches ${id}: ${original}`);
    if ((basis === 'manual' || basis === 'interpretation') && !(source && statement)) {
      gaps.push(`${id} needs a source and a statement`);
    }
  }
  return gaps;
}
