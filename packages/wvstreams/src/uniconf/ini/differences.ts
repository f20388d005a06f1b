import type { Notifier } from '../generators/notifier.js';
import { storedValue, type ValueNode } from '../generators/temp.js';
import { childPath } from '../keys/path.js';
import { foldCase } from '../latin1.js';

/** Posts what turns `before` into `after`, in key order: new parents before their children, lost ones after. */
export function postDifferences(
  notifier: Notifier,
  path: string,
  before: ValueNode | undefined,
  after: ValueNode,
): void {
  if (!before || storedValue(before) !== storedValue(after)) notifier.post(path, storedValue(after));
  if (!before?.hasChildren() && !after.hasChildren()) return;
  const children = Array.from(after.children(), (node) => ({ order: foldCase(node.name), node, isLost: false }));
  for (const node of before?.children() ?? []) {
    if (!after.child(node.name)) children.push({ order: foldCase(node.name), node, isLost: true });
  }
  for (const { node, isLost } of children.sort((a, b) => (a.order < b.order ? -1 : 1))) {
    if (isLost) node.visitUpwards(childPath(path, node.name), (lost) => notifier.post(lost, null));
    else postDifferences(notifier, childPath(path, node.name), before?.child(node.name), node);
  }
}
