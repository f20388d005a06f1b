// How generators hold one another. An outer generator takes over its caller's reference to an inner one.
import { checkLimit, fail, failType } from '@charstar/core/dialect';
import { MAX_GENERATOR_NESTING } from '../limits.js';
import type { IUniConfGen, UniConfGenCallback } from './interface.js';
import { CountedObject } from './object.js';

const METHODS = /* @__PURE__ */ (
  'addRef release add_callback del_callback isok commit refresh flush_buffers prefetch ' +
  'get exists set setv haschildren iterator recursiveiterator'
).split(' ');

// Each link is filed under both of its ends.
const linksOf = /* @__PURE__ */ new WeakMap<IUniConfGen, Set<Link>>();

/** Throws unless `inner` is a working generator that `outer` can hold without a cycle or too tall a stack. */
export function checkInner(fn: string, outer: IUniConfGen, inner: IUniConfGen): void {
  const members = inner as unknown as Record<string, unknown> | null;
  if (!METHODS.every((name) => typeof members?.[name] === 'function')) failType(fn, 'a generator', inner);
  if (inner instanceof CountedObject) inner.checkLive(fn);
  const below = new Map<IUniConfGen, number>();
  const height = longestChain(inner, 'inner', below) + longestChain(outer, 'outer', new Map());
  if (below.has(outer)) fail('ERR_ARGUMENT', fn, 'a generator cannot hold itself');
  checkLimit(fn, 'a nesting', height, MAX_GENERATOR_NESTING);
}

/** How many generators lie in a row from `gen` in one direction. `lengths` gains every generator that is met. */
function longestChain(gen: IUniConfGen, towards: 'inner' | 'outer', lengths: Map<IUniConfGen, number>): number {
  let length = lengths.get(gen);
  if (length !== undefined) return length;
  length = 1;
  for (const link of linksOf.get(gen) ?? []) {
    if (link[towards] !== gen) length = Math.max(length, longestChain(link[towards], towards, lengths) + 1);
  }
  lengths.set(gen, length);
  return length;
}

/** An outer generator's hold on an inner one, which `checkInner` has passed, and its callback there. */
export class Link {
  readonly outer: IUniConfGen;
  readonly inner: IUniConfGen;

  constructor(outer: IUniConfGen, inner: IUniConfGen, callback: UniConfGenCallback) {
    this.outer = outer;
    this.inner = inner;
    inner.add_callback(this, callback);
    for (const end of [outer, inner]) linksOf.set(end, (linksOf.get(end) ?? new Set()).add(this));
  }

  /** Stops listening. False if the inner generator has been destroyed meanwhile. */
  detach(): boolean {
    for (const end of [this.outer, this.inner]) linksOf.get(end)?.delete(this);
    if (this.inner instanceof CountedObject && this.inner.references === 0) return false;
    this.inner.del_callback(this);
    return true;
  }

  /** Stops listening, and gives up the reference. */
  release(): void {
    if (this.detach()) this.inner.release();
  }
}
