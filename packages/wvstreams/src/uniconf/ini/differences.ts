import type { Notifier } from '../generators/notifier.js';
import { storedValue, type ValueNode } from '../generators/temp.js';
import { childPath } from '../keys/path.js';
import { foldCase } from '../latin1.js';

/**
 * Posts what turns `oldTree` into `newTree`, in key order: new parents before their children, and lost ones after
 * theirs. A lost key keeps the old tree's spelling.
 */
export function postDifferences(notifier: Notifier, oldTree: ValueNode | undefined, newTree: ValueNode): void {
  const compare = (before: ValueNode | undefined, oldPath: string, after: ValueNode, newPath: string): void => {
    if (!before || storedValue(before) !== storedValue(after)) notifier.post(newPath, storedValue(after));
    if (!before?.hasChildren() && !after.hasChildren()) return;
    const children = Array.from(after.children(), (node) => ({ order: foldCase(node.name), node, isLost: false }));
    for (const node of before?.children() ?? []) {
      if (!after.child(node.name)) children.push({ order: foldCase(node.name), node, isLost: true });
    }
    for (const { node, isLost } of children.sort((a, b) => (a.order < b.order ? -1 : 1))) {
      const old = before?.child(node.name);
      const path = old ? childPath(oldPath, old.name) : '';
      if (isLost) node.visitUpwards(path, (lost) => notifier.post(lost, null));
      else compare(old, path, node, childPath(newPath, node.name));
    }
  };
  compare(oldTree, '', newTree, '');
}
