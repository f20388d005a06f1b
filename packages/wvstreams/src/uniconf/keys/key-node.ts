import { foldCase } from '../latin1.js';
import { childPath } from './path.js';

// V8 hashes a string of 16,384 characters or more by its length alone, so a `Map` of many would be quadratic.
const LONGEST_HASHED = 16_000;

/** A node of a tree whose children are found by name, in any ASCII case, in constant time. They keep their order. */
export class KeyNode<T> {
  readonly name: string;
  value: T;
  // Most parents in a deep tree have one child, and a `Map` would triple their size.
  #children: KeyNode<T> | Siblings<T> | undefined;

  constructor(name: string, value: T) {
    this.name = name;
    this.value = value;
  }

  child(name: string): KeyNode<T> | undefined {
    const children = this.#children;
    if (children instanceof Siblings) return children.nodes.get(children.idOf(name, false));
    if (children === undefined || children.name.length !== name.length) return undefined;
    return children.name === name || foldCase(children.name) === foldCase(name) ? children : undefined;
  }

  /** Adds a child, which must be new. */
  add(name: string, value: T): KeyNode<T> {
    const node = new KeyNode(name, value);
    if (this.#children instanceof KeyNode) this.#children = new Siblings<T>().add(this.#children);
    this.#children = this.#children?.add(node) ?? node;
    return node;
  }

  /** Removes one of this node's children. */
  remove(node: KeyNode<T>): void {
    const children = this.#children;
    if (children instanceof Siblings && children.nodes.size > 1) children.nodes.delete(children.idOf(node.name, false));
    else this.removeChildren();
  }

  removeChildren(): void {
    this.#children = undefined;
  }

  hasChildren(): boolean {
    return this.#children !== undefined;
  }

  children(): Iterable<KeyNode<T>> {
    const children = this.#children;
    if (children instanceof Siblings) return children.nodes.values();
    return children ? [children] : [];
  }

  /** The descendant that `names` lead to. */
  find(names: readonly string[]): KeyNode<T> | undefined {
    let node: KeyNode<T> | undefined = this;
    for (const name of names) node = node?.child(name);
    return node;
  }

  /** Calls `visit` for every descendant and then for this node, whose path is `path`: children come first. */
  visitUpwards(path: string, visit: (path: string) => void): void {
    for (const child of this.children()) child.visitUpwards(childPath(path, child.name), visit);
    visit(path);
  }
}

class Siblings<T> {
  readonly nodes = new Map<string, KeyNode<T>>();
  #pieces: Map<string, number> | undefined;

  add(node: KeyNode<T>): this {
    this.nodes.set(this.idOf(node.name, true), node);
    return this;
  }

  /** A long name becomes the numbers of its pieces, each after a slash, which no name holds. */
  idOf(name: string, isNew: boolean): string {
    const folded = foldCase(name);
    if (folded.length <= LONGEST_HASHED) return folded;
    this.#pieces ??= new Map();
    let id = '';
    for (let start = 0; start < folded.length; start += LONGEST_HASHED) {
      const piece = folded.slice(start, start + LONGEST_HASHED);
      if (isNew && !this.#pieces.has(piece)) this.#pieces.set(piece, this.#pieces.size);
      id += `/${this.#pieces.get(piece)}`;
    }
    return id;
  }
}
