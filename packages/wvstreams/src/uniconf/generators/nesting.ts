// How generators hold one another. An outer generator takes over its caller's reference to an inner one.
import { checkLimit, fail, failType } from '@charstar/core/dialect';
import { MAX_GENERATOR_NESTING } from '../limits.js';
import type { IUniConfGen, UniConfGenCallback } from './interface.js';
import { CountedObject } from './object.js';

const METHODS = /* @__PURE__ */ (
  'addRef release add_callback del_callback isok commit refresh flush_buffers prefetch ' +
  'get exists set setv haschildren iterator recursiveiterator'
).split(' ');

const linksOf = /* @__PURE__ */ new WeakMap<IUniConfGen, Set<Link>>();

/** Throws unless `inner` is a working generator that `outer` can hold without a cycle or too tall a stack. */
export function checkInner(fn: string, outer: IUniConfGen, inner: IUniConfGen): void {
  const members = inner as unknown as Record<string, unknown> | null;
  if (!METHODS.every((name) => typeof members?.[name] === 'function')) failType(fn, 'a generator', inner);
  if (inner instanceof CountedObject) inner.checkLive(fn);
  const heights = new Map<IUniConfGen, number>();
  const heightOf = (gen: IUniConfGen): number => {
    if (gen === outer) fail('ERR_ARGUMENT', fn, 'a generator cannot hold itself');
    let height = heights.get(gen);
    if (height !== undefined) return height;
    height = 1;
    for (const link of linksOf.get(gen) ?? []) height = Math.max(height, heightOf(link.inner) + 1);
    heights.set(gen, height);
    return height;
  };
  checkLimit(fn, 'a nesting', heightOf(inner) + 1, MAX_GENERATOR_NESTING);
}

/** An outer generator's hold on an inner one, which `checkInner` has passed, and its callback there. */
export class Link {
  readonly inner: IUniConfGen;
  readonly #siblings: Set<Link>;

  constructor(outer: IUniConfGen, inner: IUniConfGen, callback: UniConfGenCallback) {
    inner.add_callback(this, callback);
    this.inner = inner;
    this.#siblings = (linksOf.get(outer) ?? new Set()).add(this);
    linksOf.set(outer, this.#siblings);
  }

  /** Stops listening. False if the inner generator has been destroyed meanwhile. */
  detach(): boolean {
    this.#siblings.delete(this);
    if (this.inner instanceof CountedObject && this.inner.references === 0) return false;
    this.inner.del_callback(this);
    return true;
  }

  /** Stops listening, and gives up the reference. */
  release(): void {
    if (this.detach()) this.inner.release();
  }
}
