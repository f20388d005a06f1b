import type { WvStringParm } from '../../strings/parameter.js';
import type { WvString } from '../../strings/string.js';
import { keyAt, readPath, type UniConfKeyLike } from '../keys/key.js';
import { KeyNode } from '../keys/key-node.js';
import { checkDepth, childPath, hasTrailingSlash, namesOf, withoutTrailingSlash } from '../keys/path.js';
import { readText, toWvString } from '../latin1.js';
import { childrenAt, UniConfGen, valueAt } from './generator.js';
import type { IUniConfGen, UniConfPairList } from './interface.js';
import { type Entry, iterOver, type UniConfIter } from './iterators.js';
import { checkInner, Link } from './nesting.js';

/** What is pending at one key. With all fields at their defaults, the key only leads to changes further down. */
class Change {
  /** The value that was set. */
  value: string | null = null;
  /** Whether a key under this one was set, so that this one must exist. */
  isAncestor = false;
  /** For an ancestor: whether the base's value was last seen NULL or empty. Both read as empty here. */
  wasBlank = false;
  /** Whether this key or one above it was deleted, which hides everything that the base has here. */
  hidesBase = false;
}

type ChangeNode = KeyNode<Change>;

/**
 * Keeps writes back from a base generator until `commit`; `refresh` drops them. Reads see them over the base's live
 * contents, and the base's notifications pass unless a pending write hides the key. `set` notifies as `UniTempGen`
 * does, in the caller's spelling. Its moniker is `transaction:` and the base's.
 *
 * @example
 * const base = new UniTempGen();
 * const gen = new UniTransactionGen(base);
 * gen.set('baud', 57600);
 * base.exists('baud'); // false
 * gen.commit();
 * base.get('baud').num(); // 57600
 */
export class UniTransactionGen extends UniConfGen {
  readonly #link: Link;
  readonly #base: IUniConfGen;
  #changes: ChangeNode | undefined;

  /** Takes over the caller's reference to `base`. */
  constructor(base: IUniConfGen) {
    super();
    checkInner('UniTransactionGen', this, base);
    this.#base = base;
    this.#link = new Link(this, base, (key, value) => this.#relay(readPath('delta', key), readText('delta', value)));
  }

  get(key: UniConfKeyLike): WvString {
    const path = this.pathOf('get', key);
    const { node, hidesBase } = this.#locate('get', path);
    if (node && !hasTrailingSlash(path)) return toWvString(this.#valueOf(node.value, path));
    return toWvString(hidesBase ? null : valueAt(this.#base, path));
  }

  set(key: UniConfKeyLike, value: WvStringParm): void {
    const path = this.pathOf('set', key);
    const text = readText('set', value);
    if (text === null) this.notifier.batch(() => this.#delete(withoutTrailingSlash(path)));
    else if (!hasTrailingSlash(path)) this.notifier.batch(() => this.#store(path, text));
  }

  /** Sets each pair in turn, and notifies after the last. */
  override setv(pairs: UniConfPairList): void {
    this.notifier.batch(() => super.setv(pairs));
  }

  iterator(key: UniConfKeyLike): UniConfIter {
    return iterOver([...this.#children(withoutTrailingSlash(this.pathOf('iterator', key)))]);
  }

  override haschildren(key: UniConfKeyLike): boolean {
    return !this.#children(withoutTrailingSlash(this.pathOf('haschildren', key))).next().done;
  }

  override isok(): boolean {
    return super.isok() && this.#base.isok();
  }

  /**
   * Applies the pending writes without notifying, and commits the base. If that throws, they stay pending here, and
   * the base holds them too. Quirk: with nothing pending, the base is not committed.
   */
  override commit(): void {
    super.commit();
    this.notifier.batch(() => {
      if (!this.#changes) return;
      this.#apply(this.#changes, '');
      this.#base.commit();
      this.#changes = undefined;
    });
  }

  /** Drops the pending writes, notifying what that changes, and refreshes the base. */
  override refresh(): boolean {
    super.refresh();
    this.notifier.batch(() => {
      if (this.#changes && this.notifier.isObserved) this.#announceUndo(this.#changes, '');
      this.#changes = undefined;
    });
    return this.#base.refresh();
  }

  protected override destroy(): void {
    this.#link.release();
  }

  #locate(fn: string, path: string): { node: ChangeNode | undefined; hidesBase: boolean } {
    let node = this.#changes;
    let hidesBase = node?.value.hidesBase ?? false;
    for (const name of namesOf(fn, path)) {
      node = node?.child(name);
      hidesBase = node?.value.hidesBase ?? hidesBase;
    }
    return { node, hidesBase };
  }

  #valueOf(change: Change, path: string): string | null {
    return change.value ?? (change.hidesBase ? null : valueAt(this.#base, path)) ?? (change.isAncestor ? '' : null);
  }

  *#children(path: string): Generator<Entry> {
    const { node, hidesBase } = this.#locate('iterator', path);
    for (const child of node?.children() ?? []) {
      const value = isPending(child) ? this.#valueOf(child.value, childPath(path, child.name)) : null;
      if (value !== null) yield [child.name, value];
    }
    for (const entry of hidesBase ? [] : childrenAt(this.#base, path)) {
      if (!isPending(node?.child(entry[0]))) yield entry;
    }
  }

  /** The node for `path`, made if need be. `pass` sees each of its ancestors, from the root down. */
  #reach(path: string, pass?: (change: Change, path: string) => void): ChangeNode {
    this.#changes ??= new KeyNode('', new Change());
    let node = this.#changes;
    let reached = '';
    for (const name of namesOf('set', path)) {
      pass?.(node.value, reached);
      const { hidesBase } = node.value;
      node = node.child(name) ?? node.add(name, Object.assign(new Change(), { hidesBase }));
      reached = childPath(reached, name);
    }
    return node;
  }

  #store(path: string, value: string): void {
    const change = this.#reach(path, (ancestor, ancestorPath) => {
      if (ancestor.isAncestor) return;
      const current = this.#valueOf(ancestor, ancestorPath);
      ancestor.isAncestor = true;
      ancestor.wasBlank = !current;
      if (current === null) this.notifier.post(ancestorPath, '');
    }).value;
    if (this.#valueOf(change, path) !== value) this.notifier.post(path, value);
    change.value = value;
  }

  #delete(path: string): void {
    if (this.notifier.isObserved && this.exists(keyAt(path))) this.#announceDeletion(path, 0);
    const names = namesOf('set', path);
    const { node, hidesBase } = this.#locate('set', path);
    if (hidesBase && !node) return;
    const parent = names.length > 0 ? this.#changes?.find(names.slice(0, -1)) : undefined;
    if (node && parent?.value.hidesBase) {
      parent.remove(node);
      return;
    }
    const deleted = this.#reach(path);
    deleted.removeChildren();
    deleted.value = Object.assign(new Change(), { hidesBase: true });
  }

  #announceDeletion(path: string, depth: number): void {
    checkDepth('set', depth);
    for (const [name] of this.#children(path)) this.#announceDeletion(childPath(path, name), depth + 1);
    this.notifier.post(path, null);
  }

  #apply(node: ChangeNode, path: string): void {
    const base = this.#base;
    const { value, isAncestor, hidesBase } = node.value;
    if (value !== null || hidesBase) base.set(keyAt(path), toWvString(this.#valueOf(node.value, path)));
    else if (isAncestor && !base.exists(keyAt(path))) base.set(keyAt(path), toWvString(''));
    const isReplaced = hidesBase && (value !== null || isAncestor);
    for (const [name] of isReplaced ? [...childrenAt(base, path)] : []) {
      if (!node.child(name)) base.set(keyAt(childPath(path, name)), toWvString(null));
    }
    for (const child of node.children()) this.#apply(child, childPath(path, child.name));
  }

  #announceUndo(node: ChangeNode, path: string): void {
    const dropped = this.#valueOf(node.value, path);
    const restored = valueAt(this.#base, path);
    if (restored !== null && restored !== dropped) this.notifier.post(path, restored);
    for (const child of node.children()) this.#announceUndo(child, childPath(path, child.name));
    for (const [name] of node.value.hidesBase ? childrenAt(this.#base, path) : []) {
      if (!node.child(name)) this.#announceReturn(childPath(path, name), 1);
    }
    if (restored === null && dropped !== null) this.notifier.post(path, null);
  }

  #announceReturn(path: string, depth: number): void {
    checkDepth('refresh', depth);
    this.notifier.post(path, valueAt(this.#base, path));
    for (const [name] of childrenAt(this.#base, path)) this.#announceReturn(childPath(path, name), depth + 1);
  }

  #relay(path: string, value: string | null): void {
    const { node, hidesBase } = this.#locate('delta', path);
    const change = node?.value;
    if (hidesBase || typeof change?.value === 'string') return;
    if (!change?.isAncestor) {
      this.notifier.post(path, value);
      return;
    }
    const { wasBlank } = change;
    change.wasBlank = !value;
    if (value || !wasBlank) this.notifier.post(path, value ?? '');
  }
}

/** Whether the transaction, and not the base, decides if the node's key exists. */
function isPending(node: ChangeNode | undefined): boolean {
  return node !== undefined && (node.value.value !== null || node.value.isAncestor || node.value.hidesBase);
}
