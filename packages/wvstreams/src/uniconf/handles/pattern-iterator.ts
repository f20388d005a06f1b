import { checkLimit } from '@charstar/core/dialect';
import { keyAt, readPath, type UniConfKeyLike } from '../keys/key.js';
import { matchesPattern, segmentsOf } from '../keys/path.js';
import { MAX_WILDCARD_WORK } from '../limits.js';
import type { UniConf } from './handle.js';
import { UniConfChildIter, UniConfIterBase, UniConfRecursiveIter } from './iterators.js';

/**
 * `UniConf.XIter`: the keys under `top` that fit `pattern`, in which `*` stands for one segment and `...` for one or
 * more. A `...` at the end also stands for none, and an empty pattern gives `top`.
 *
 * Quirks: `.../a` does not give the `a` right under `top`, and two `...` give a key once for each way that it fits.
 * With several, `next` throws `ERR_LIMIT` once the search has looked up 2^22 segments.
 */
export class UniConfXIter extends UniConfIterBase {
  readonly #pattern: readonly string[];
  #rest: Iterator<UniConf> | undefined;

  constructor(top: UniConf, pattern: UniConfKeyLike) {
    super('XIter', top);
    this.#pattern = segmentsOf(readPath('XIter', pattern));
  }

  /** @internal */
  protected restart(): void {
    this.#rest = undefined;
  }

  /** @internal */
  protected advance(): UniConf | undefined {
    this.#rest ??= matching(this.top, this.#pattern);
    return this.#rest.next().value;
  }
}

// A stack of iterators, one for each segment of the pattern that has been matched.
function* matching(top: UniConf, pattern: readonly string[]): Generator<UniConf> {
  const levels: Iterator<UniConf>[] = [[top].values()];
  // With one `...`, each key is tried once. With several, it can be tried in very many ways.
  const isBounded = pattern.filter((segment) => segment === '...').length > 1;
  let work = 0;
  for (let level = levels.at(-1); level; level = levels.at(-1)) {
    const handle: UniConf | undefined = level.next().value;
    if (!handle) {
      levels.pop();
      continue;
    }
    if (isBounded) work += handle.fullkey().numsegments();
    checkLimit('XIter', 'a search', work, MAX_WILDCARD_WORK);
    const index = levels.length - 1;
    const segment = pattern[index];
    const includesSelf = !segment || (segment === '...' && matchesPattern('', pattern.slice(index + 1).join('/')));
    if (includesSelf && handle.exists()) yield handle;
    if (segment) levels.push(candidates(handle, segment)[Symbol.iterator]());
  }
}

function candidates(parent: UniConf, segment: string): Iterable<UniConf> {
  if (segment === '...') return new UniConfRecursiveIter(parent);
  return segment === '*' ? new UniConfChildIter(parent) : [parent.at(keyAt(segment))];
}
