import { KeyNode } from '../keys/key-node.js';

/** What waits to be written at one key. */
export interface Change {
  /** The value that was set; `undefined` if there is none. */
  value: string | undefined;
  /** Whether the key was deleted first, with everything under it. */
  isDeleted: boolean;
}

export type ChangeNode = KeyNode<Change>;

export function noChanges(): ChangeNode {
  return new KeyNode<Change>('', { value: undefined, isDeleted: false });
}

/** Adds one `set` to `changes`. */
export function recordChange(changes: ChangeNode, names: readonly string[], value: string | null): void {
  let node = changes;
  for (const name of names) node = node.child(name) ?? node.add(name, { value: undefined, isDeleted: false });
  node.value.value = value ?? undefined;
  if (value === null) {
    node.value.isDeleted = true;
    node.removeChildren();
  }
}
