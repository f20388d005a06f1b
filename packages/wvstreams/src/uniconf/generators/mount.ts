import { fail, readBoolean } from '@charstar/core/dialect';
import type { WvStringParm } from '../../strings/parameter.js';
import type { WvString } from '../../strings/string.js';
import { forEachDespiteErrors } from '../despite-errors.js';
import { UniIniGen } from '../ini/generator.js';
import type { IniOptions } from '../ini/options.js';
import { checkKeyTarget, keyAt, readPath, type UniConfKey, type UniConfKeyLike } from '../keys/key.js';
import { childPath, comparePaths, namesOf, pathUnder, segmentsOf, withoutTrailingSlash } from '../keys/path.js';
import { asWvString, readText, toWvString } from '../latin1.js';
import { UniConfGen, valueAt } from './generator.js';
import type { IUniConfGen, UniConfPairList } from './interface.js';
import { asIter, type Entry, iterOver, type UniConfIter, withoutRepeats } from './iterators.js';
import { createGenerator } from './moniker.js';
import { checkInner, Link } from './nesting.js';
import type { Delta } from './notifier.js';

interface Mount {
  readonly point: string;
  readonly link: Link;
}

/** A moniker that was not understood, and that therefore swallows the writes under its mount point. */
interface DeadEnd {
  readonly point: string;
  readonly moniker: string;
  /** What was mounted all the same, around the unknown part. */
  readonly gen: IUniConfGen | null;
  hasLostWrites: boolean;
}

/** The mount that serves a key, and the key's name there. */
interface Route {
  readonly mount: Mount;
  readonly gen: IUniConfGen;
  readonly key: UniConfKey;
}

/**
 * Joins generators into one tree, as a file system joins disks. The newest mount at or above a key serves it. A key
 * that none serves ignores writes and reads NULL, or empty if there is a mount under it.
 *
 * @example
 * const gen = new UniMountGen();
 * const scratch = gen.mount('tmp/scratch', 'temp:')!;
 * gen.set('tmp/scratch/a', 1);
 * scratch.get('a').num(); // 1
 */
export class UniMountGen extends UniConfGen {
  // Newest first. Replaced and never edited, so that a callback may mount while a loop runs over it.
  #mounts: readonly Mount[] = [];
  #deadEnds: readonly DeadEnd[] = [];

  /**
   * As `mountgen`, with the generator that `moniker` describes. An unknown moniker mounts nothing and gives `null`.
   * If writes are lost because of one, `commit` throws.
   *
   * @throws `ERR_LIMIT` past `MAX_MONIKER_BYTES` or `MAX_GENERATOR_NESTING`.
   */
  mount(key: UniConfKeyLike, moniker: WvStringParm, refresh = true): IUniConfGen | null {
    const point = keyAt(this.pathOf('mount', key));
    readBoolean('mount', refresh);
    const { gen, unknown } = createGenerator('mount', moniker, (...args) => this.createIni(...args));
    if (gen) this.mountgen(point, gen, refresh);
    if (unknown !== undefined) {
      this.#deadEnds = [{ point: point.path, moniker: unknown, gen, hasLostWrites: false }, ...this.#deadEnds];
    }
    return gen;
  }

  /** @internal */
  protected createIni(filename: Uint8Array, options: IniOptions): IUniConfGen {
    return new UniIniGen(filename, options);
  }

  /**
   * Mounts `gen` at `key`, taking over the caller's reference, and returns it. Its root, the mount point and the
   * ancestors of that become empty strings where they are missing. If the refresh throws, nothing is mounted.
   *
   * Quirk: notifications about the root of `gen` name the mount point with a trailing slash.
   */
  mountgen<T extends IUniConfGen | null>(key: UniConfKeyLike, gen: T, refresh = true): T {
    const point = withoutTrailingSlash(this.pathOf('mountgen', key));
    readBoolean('mountgen', refresh);
    if (gen === null) return gen;
    checkInner('mountgen', this, gen);
    let early: Delta[] | undefined = [];
    const link = new Link(this, gen, (changed, value) => {
      const delta: Delta = [childPath(point, readPath('delta', changed)), readText('delta', value)];
      if (early) early.push(delta);
      else this.notifier.post(...delta);
    });
    try {
      if (refresh) gen.refresh();
    } catch (error) {
      link.detach();
      throw error;
    }
    this.notifier.batch(() => {
      this.notifier.post(point, null);
      // Writes that only make way for a mount are nobody's data.
      const deadEnds = this.#deadEnds.filter((deadEnd) => pathUnder(point, deadEnd.point) === null);
      this.#deadEnds = [];
      try {
        this.#makeMountPoint(point);
      } finally {
        this.#deadEnds = deadEnds;
      }
      for (const delta of early ?? []) this.notifier.post(...delta);
      early = undefined;
      this.#mounts = [{ point, link }, ...this.#mounts];
      this.notifier.post(point, valueAt(this, point));
    });
    if (!gen.exists(keyAt(''))) gen.set(keyAt(''), toWvString(''));
    return gen;
  }

  /**
   * Removes the newest mount of `gen`, if it has one, after committing it if `commit` is true; if that throws, it stays.
   * The mount's reference is released, unless it is the last: that one goes back to the caller, so `gen` still works.
   */
  unmount(gen: IUniConfGen | null, commit: boolean): void {
    this.checkLive('unmount');
    readBoolean('unmount', commit);
    const index = this.#mounts.findIndex(({ link }) => link.inner === gen);
    const removed = this.#mounts[index];
    if (!gen || !removed) return;
    this.notifier.batch(() => {
      if (commit) gen.commit();
      const newer = this.#mounts.slice(0, index);
      this.#mounts = this.#mounts.filter((mount) => mount !== removed);
      if (removed.link.detach()) releaseUnlessLast(gen);
      this.notifier.post(removed.point, null);
      for (const { point } of newer.filter((mount) => isBelow(removed.point, mount.point))) {
        this.#makeMountPoint(point);
        this.notifier.post(point, valueAt(this, point));
      }
    });
  }

  /** Removes every mount, newest first, and releases its generator without committing it. */
  zap(): void {
    this.checkLive('zap');
    const mounts = this.#mounts;
    this.#mounts = [];
    this.#deadEnds = [];
    this.notifier.batch(() => {
      for (const { link, point } of mounts) {
        link.release();
        this.notifier.post(point, null);
      }
    });
  }

  /** The generator that serves `key`, or `null`. If there is one, its mount point is assigned to `mountpoint`. */
  whichmount(key: UniConfKeyLike, mountpoint: UniConfKey | null = null): IUniConfGen | null {
    if (mountpoint !== null) checkKeyTarget('whichmount', mountpoint);
    const route = this.#route(this.pathOf('whichmount', key));
    if (route) mountpoint?.assign(keyAt(route.mount.point));
    return route?.gen ?? null;
  }

  /** Whether a generator is mounted at exactly `key`. */
  ismountpoint(key: UniConfKeyLike): boolean {
    const path = this.pathOf('ismountpoint', key);
    return this.#mounts.some(({ point }) => comparePaths(point, path) === 0);
  }

  get(key: UniConfKeyLike): WvString {
    const path = this.pathOf('get', key);
    const route = this.#route(path);
    if (route) return asWvString(route.gen.get(route.key));
    return toWvString(this.#mountsBelow(path, route).length > 0 ? '' : null);
  }

  set(key: UniConfKeyLike, value: WvStringParm): void {
    const path = this.pathOf('set', key);
    const copy = toWvString(readText('set', value));
    const route = this.#routeWrite(path);
    route?.gen.set(route.key, copy);
  }

  /** Gives each mount its own pairs, in one call. */
  override setv(pairs: UniConfPairList): void {
    const shares = new Map<IUniConfGen, [UniConfKey, WvString][]>();
    for (const [key, value] of this.readPairs(pairs)) {
      const route = this.#routeWrite(key.path);
      if (!route) continue;
      if (!shares.has(route.gen)) shares.set(route.gen, []);
      shares.get(route.gen)?.push([route.key, value]);
    }
    for (const [gen, share] of shares) gen.setv(share);
  }

  override exists(key: UniConfKeyLike): boolean {
    const path = this.pathOf('exists', key);
    const route = this.#route(path);
    return route?.gen.exists(route.key) || this.#mountsBelow(path, route).length > 0;
  }

  override haschildren(key: UniConfKeyLike): boolean {
    const path = this.pathOf('haschildren', key);
    const route = this.#route(path);
    return route?.gen.haschildren(route.key) || this.#mountsBelow(path, route).length > 0;
  }

  /** Quirk: where a mount serves `key`, only that generator's children are listed, with the values that it holds. */
  iterator(key: UniConfKeyLike): UniConfIter {
    const path = this.pathOf('iterator', key);
    const route = this.#route(path);
    if (route) return asIter(route.gen.iterator(route.key));
    const parent = withoutTrailingSlash(path);
    const depth = segmentsOf(parent).length;
    const entries = this.#mountsBelow(parent, route).map(({ point }): Entry => {
      const name = segmentsOf(point)[depth] as string;
      return [name, valueAt(this, childPath(parent, name))];
    });
    return iterOver([...withoutRepeats(entries)]);
  }

  override recursiveiterator(key: UniConfKeyLike): UniConfIter {
    const path = this.pathOf('recursiveiterator', key);
    const route = this.#route(path);
    const isOneMount = route && this.#mountsBelow(path, route).length === 0;
    return isOneMount ? asIter(route.gen.recursiveiterator(route.key)) : super.recursiveiterator(key);
  }

  /**
   * Commits every mount, even after one has thrown.
   *
   * @throws `ERR_STATE`, after that, if writes were lost because a moniker was unknown.
   */
  override commit(): void {
    super.commit();
    this.notifier.batch(() => forEachDespiteErrors(this.#mounts, ({ link }) => link.inner.commit()));
    const deadEnd = this.#deadEnds.find(({ hasLostWrites }) => hasLostWrites);
    if (!deadEnd) return;
    const advice = 'a file needs ini-preserve: or ini: before its name';
    fail('ERR_STATE', 'commit', `writes were lost, since the moniker '${deadEnd.moniker}' is unknown; ${advice}`);
  }

  /** Refreshes the mounts, newest first. Quirk: it stops at the first that fails. */
  override refresh(): boolean {
    return super.refresh() && this.notifier.batch(() => this.#mounts.every(({ link }) => link.inner.refresh()));
  }

  protected override destroy(): void {
    for (const { link } of this.#mounts) link.release();
  }

  #route(path: string): Route | undefined {
    for (const mount of this.#mounts) {
      const rest = pathUnder(mount.point, path);
      if (rest !== null) return { mount, gen: mount.link.inner, key: keyAt(rest) };
    }
    return undefined;
  }

  #routeWrite(path: string): Route | undefined {
    const route = this.#route(path);
    const deadEnd = this.#deadEnds.find(
      ({ gen, point }) => gen === (route?.gen ?? null) && pathUnder(point, path) !== null,
    );
    if (deadEnd) deadEnd.hasLostWrites = true;
    return route;
  }

  /** The mounts under `path`, but not those that its own, newer, mount covers. */
  #mountsBelow(path: string, route: Route | undefined): Mount[] {
    const visible = route ? this.#mounts.slice(0, this.#mounts.indexOf(route.mount)) : this.#mounts;
    return visible.filter(({ point }) => isBelow(path, point));
  }

  #makeMountPoint(point: string): void {
    let parent = '';
    let reached = '';
    for (const name of namesOf('mountgen', point)) {
      parent = reached;
      reached = childPath(parent, name);
      if (valueAt(this, reached) === null) this.set(keyAt(reached), '');
    }
    // Another mount may cover the point itself, and the parent's generator must list it all the same.
    const host = this.#route(parent)?.mount;
    const path = host && pathUnder(host.point, point);
    if (host && typeof path === 'string' && valueAt(host.link.inner, path) === null) {
      host.link.inner.set(keyAt(path), toWvString(''));
    }
  }
}

function isBelow(top: string, point: string): boolean {
  return Boolean(pathUnder(top, point));
}

function releaseUnlessLast(gen: IUniConfGen): void {
  const count = gen.addRef() - 1;
  gen.release();
  if (count > 1) gen.release();
}
