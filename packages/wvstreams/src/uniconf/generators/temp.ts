import { fail, readBoolean } from '@charstar/core/dialect';
import type { WvStringParm } from '../../strings/parameter.js';
import type { WvString } from '../../strings/string.js';
import type { UniConfKeyLike } from '../keys/key.js';
import { KeyNode } from '../keys/key-node.js';
import { childPath, hasTrailingSlash, namesOf } from '../keys/path.js';
import { readText, toWvString } from '../latin1.js';
import { UniConfGen } from './generator.js';
import { iterOver, type UniConfIter } from './iterators.js';

/** A stored key. Its value is `undefined`, and reads as empty, while it exists only as the ancestor of another. */
export type ValueNode = KeyNode<string | undefined>;

export function storedValue(node: ValueNode): string {
  return node.value ?? '';
}

/**
 * A tree in memory, which starts without even a root. Its moniker is `temp:`. Keys ignore ASCII case and keep their
 * first spelling. `set` creates missing ancestors as empty strings, and notifies from the root down, or from the
 * leaves up when it deletes; setting the same value again is silent. An iterator lists the keys as they were when it
 * was made.
 *
 * Quirk: with a trailing slash, `get` gives NULL and `set` can only delete.
 *
 * @example
 * const gen = new UniTempGen();
 * gen.set('Net/Gateway', '10.0.0.1');
 * gen.get('net/gateway').toString(); // '10.0.0.1'
 * gen.exists('net'); // true
 */
export class UniTempGen extends UniConfGen {
  // The state is private, behind accessors, so that freezing the object cannot break a call midway.
  #tree: ValueNode | undefined;
  #dirty = false;

  get(key: UniConfKeyLike): WvString {
    const path = this.pathOf('get', key);
    const node = hasTrailingSlash(path) ? undefined : this.#find('get', path);
    return toWvString(node ? storedValue(node) : null);
  }

  set(key: UniConfKeyLike, value: WvStringParm): void {
    this.applySet(this.pathOf('set', key), readText('set', value));
  }

  /** @internal `set`, once its parameters have been read. */
  protected applySet(path: string, text: string | null): void {
    const names = namesOf('set', path);
    if (text === null) this.notifier.batch(() => this.#delete(names));
    else if (!hasTrailingSlash(path)) this.notifier.batch(() => this.#store(names, text));
  }

  override haschildren(key: UniConfKeyLike): boolean {
    return this.#find('haschildren', this.pathOf('haschildren', key))?.hasChildren() ?? false;
  }

  iterator(key: UniConfKeyLike): UniConfIter {
    const children = this.#find('iterator', this.pathOf('iterator', key))?.children() ?? [];
    return iterOver(Array.from(children, (child) => [child.name, storedValue(child)]));
  }

  #find(fn: string, path: string): ValueNode | undefined {
    return this.tree?.find(namesOf(fn, path));
  }

  #store(names: readonly string[], value: string): void {
    let isNew = this.tree === undefined;
    this.tree ??= new KeyNode<string | undefined>('', undefined);
    let node = this.tree;
    let path = '';
    for (const name of names) {
      if (isNew) this.notifier.post(path, '');
      const child = node.child(name);
      isNew = child === undefined;
      node = child ?? node.add(name, undefined);
      path = childPath(path, node.name);
    }
    const isChanged = isNew || storedValue(node) !== value;
    const isNewlyWritten = node.value === undefined && node !== this.tree && !node.hasChildren();
    this.dirty ||= isChanged || isNewlyWritten;
    node.value = value;
    if (isChanged) this.notifier.post(path, value);
  }

  #delete(names: readonly string[]): void {
    let parent: ValueNode | undefined;
    let node = this.tree;
    let path = '';
    for (const name of names) {
      parent = node;
      node = node?.child(name);
      path = childPath(path, node?.name ?? name);
    }
    if (!node) return;
    if (parent) parent.remove(node);
    else this.tree = undefined;
    this.dirty = true;
    node.visitUpwards(path, (deleted) => this.notifier.post(deleted, null));
  }

  /** @internal */
  protected get tree(): ValueNode | undefined {
    return this.#tree;
  }
  /** @internal */
  protected set tree(tree: ValueNode | undefined) {
    this.#tree = tree;
  }

  /** Whether `set` has changed anything. A `UniIniGen` clears it when it reads or writes its file. */
  get dirty(): boolean {
    return this.#dirty;
  }
  set dirty(dirty: boolean) {
    this.#dirty = readBoolean('dirty', dirty);
  }

  /** @internal The original's public tree of nodes, which we refuse. */
  get root(): never {
    return fail('ERR_ARGUMENT', 'root', 'the tree of nodes is private; use get, set and iterator');
  }
}
