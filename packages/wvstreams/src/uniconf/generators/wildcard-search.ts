import { fail } from '@charstar/core/dialect';
import { keyAt } from '../keys/key.js';
import { childPath, segmentsOf } from '../keys/path.js';
import { MAX_WILDCARD_WORK } from '../limits.js';
import type { IUniConfGen } from './interface.js';

// A user's generator may hold keys without their ancestors, so the last segments are tried in every combination, as
// the original tries all. Above them, a branch is dropped where nothing is stored, which keeps a deep key cheap.
const EXHAUSTIVE_DEPTH = 6;

// Shared by searches that run inside one another, whose costs multiply.
let searches = 0;
let work = 0;

/** The first key of `gen` that is `path` with some segments as `*`, keeping those on the left longest; or `null`. */
export function findDefault(gen: IUniConfGen, path: string): string | null {
  if (searches++ === 0) work = 0;
  try {
    return search(gen, path === '' ? ['*'] : segmentsOf(path));
  } finally {
    searches--;
  }
}

function search(gen: IUniConfGen, segments: readonly string[]): string | null {
  const candidates = [{ prefix: '', depth: 0 }];
  for (let candidate = candidates.pop(); candidate; candidate = candidates.pop()) {
    const { prefix, depth } = candidate;
    const segment = segments[depth];
    if (segment === undefined) {
      if (exists(gen, prefix, depth)) return prefix;
      continue;
    }
    const isPrunable = depth > 0 && segments.length - depth >= EXHAUSTIVE_DEPTH;
    if (isPrunable && !exists(gen, prefix, depth) && !gen.haschildren(keyAt(prefix))) continue;
    if (segment !== '*') candidates.push({ prefix: childPath(prefix, '*'), depth: depth + 1 });
    candidates.push({ prefix: childPath(prefix, segment), depth: depth + 1 });
  }
  return null;
}

function exists(gen: IUniConfGen, path: string, depth: number): boolean {
  // A look-up costs something even at the root.
  work += depth + EXHAUSTIVE_DEPTH;
  if (work > MAX_WILDCARD_WORK) {
    fail('ERR_LIMIT', 'UniDefGen', `a wildcard search is past the limit of ${MAX_WILDCARD_WORK} segments looked up`);
  }
  return gen.exists(keyAt(path));
}
