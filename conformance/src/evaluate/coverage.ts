import type { Implementation } from '../dialects.js';
import { propertyKey, splitPath } from './property-key.js';

export const ENTRY_KINDS = ['function', 'class', 'method', 'field', 'static', 'constant', 'type'] as const;

/** One name of a library's API. */
export interface ApiEntry {
  name: string;
  kind: (typeof ENTRY_KINDS)[number];
  /** The name in C, where it differs. */
  original?: string;
  /**
   * For a `type`, which leaves no trace at run time: the entry that exercises it. For a base class: a subclass whose
   * cases count for its verdict too.
   */
  via?: string;
  /** Marks a name of our own, which the original library does not have. */
  addition?: boolean;
}

// No member has an empty name, so it can stand for an instance as a whole.
const INSTANCE = '';

function isObjectLike(value: unknown): value is object {
  return Object(value) === value;
}

function lookUp(root: unknown, path: string): unknown {
  const names = path === '' ? [] : path.split('.');
  return names.reduce((owner, name) => (isObjectLike(owner) ? Reflect.get(owner, name) : undefined), root);
}

/** Watches which API entries the cases really use. */
export class Coverage {
  /** The entries that the module has. An abstract method or an instance's field shows only once it is used. */
  readonly exported = new Set<string>();
  readonly #watched = new Map<unknown, Map<string, string[]>>();
  #used = new Set<string>();

  constructor(implementation: Implementation, entries: readonly ApiEntry[]) {
    for (const { name, kind } of entries) {
      const [ownerPath, key] = splitPath(name);
      const named = lookUp(implementation, ownerPath);
      const owner = kind === 'method' || kind === 'field' ? lookUp(named, 'prototype') : named;
      if (kind === 'type' || !isObjectLike(owner)) continue;
      this.#watch(owner, key, name);
      if (kind === 'class') this.#watch(lookUp(owner, `${key}.prototype`), INSTANCE, name);
      if (kind === 'field' || propertyKey(key) in owner) this.exported.add(name);
    }
  }

  /** Notes a use of a member, for each class on the owner's prototype chain. */
  noteMember(owner: unknown, key: string): void {
    for (let link = owner; isObjectLike(link); link = Object.getPrototypeOf(link)) {
      const members = this.#watched.get(link);
      for (const name of members?.get(key) ?? []) this.#used.add(name);
      for (const name of members?.get(INSTANCE) ?? []) this.#used.add(name);
    }
  }

  /** Notes that a case got hold of this object, which exercises its class and the classes above it. */
  noteInstance(value: unknown): void {
    this.noteMember(value, INSTANCE);
  }

  /** The entries used since the last call. */
  takeUsed(): string[] {
    const used = [...this.#used];
    this.#used = new Set();
    return used;
  }

  #watch(owner: unknown, key: string, name: string): void {
    const members = this.#watched.get(owner) ?? new Map<string, string[]>();
    this.#watched.set(owner, members.set(key, [...(members.get(key) ?? []), name]));
  }
}
