import { forEachDespiteErrors } from '../despite-errors.js';
import { KeyNode } from '../keys/key-node.js';
import { childPath, namesOf, segmentsOf, withoutTrailingSlash } from '../keys/path.js';

export interface Watch {
  readonly cookie: unknown;
  readonly isRecursive: boolean;
  /** Hears the watched path, as the change spelled it, and the rest of the changed one. */
  readonly notify: (watched: string, rest: string) => void;
}

type WatchNode = KeyNode<Set<Watch>>;

/** The watches of one root, in a tree, so that a change costs as much as its depth and not as their number. */
export class Watches {
  readonly #tree: WatchNode = new KeyNode('', new Set());

  add(path: string, watch: Watch): void {
    let node = this.#tree;
    for (const name of namesOf('add_callback', path)) node = node.child(name) ?? node.add(name, new Set());
    node.value.add(watch);
  }

  /** Removes the oldest such watch, and the nodes that only it needed. */
  remove(path: string, cookie: unknown, isRecursive: boolean): void {
    const names = namesOf('del_callback', path);
    const removeFrom = (node: WatchNode, depth: number): void => {
      const name = names[depth];
      if (name === undefined) {
        const found = [...node.value].find(
          (watch) => Object.is(watch.cookie, cookie) && watch.isRecursive === isRecursive,
        );
        if (found) node.value.delete(found);
        return;
      }
      const child = node.child(name);
      if (!child) return;
      removeFrom(child, depth + 1);
      if (isUnused(child)) node.remove(child);
    };
    removeFrom(this.#tree, 0);
  }

  /** Tells the watches above and at `path`, from the root down, and for a deletion those under it too. */
  announce(path: string, isDeleted: boolean): void {
    if (isUnused(this.#tree)) return;
    const calls: (() => void)[] = [];
    const collect = ({ value: watches }: WatchNode, watched: string, rest: readonly string[]): void => {
      for (const watch of watches) {
        if (rest.length > 0 && !watch.isRecursive) continue;
        calls.push(() => watches.has(watch) && watch.notify(watched, rest.join('/')));
      }
    };
    const collectBelow = (node: WatchNode, parent: string): void => {
      for (const child of node.children()) {
        collect(child, childPath(parent, child.name), []);
        collectBelow(child, childPath(parent, child.name));
      }
    };

    const segments = segmentsOf(path);
    let node: WatchNode | undefined = this.#tree;
    let reached = '';
    collect(node, reached, segments);
    for (const [index, segment] of segments.entries()) {
      // A trailing slash leads back to the same node, whose recursive watches hear twice, as in the original.
      node = segment === '' ? node : node.child(segment);
      if (!node) break;
      reached = childPath(reached, segment);
      if (node.value.size > 0) collect(node, reached, segments.slice(index + 1));
    }
    if (node && isDeleted) collectBelow(node, withoutTrailingSlash(path));
    forEachDespiteErrors(calls, (call) => call());
  }
}

function isUnused(node: WatchNode): boolean {
  return node.value.size === 0 && !node.hasChildren();
}
