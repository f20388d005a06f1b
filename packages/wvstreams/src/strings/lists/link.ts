import type { ByteLike } from '@charstar/core';
import { failType, INSPECT, readBoolean, readBytesOrNull } from '@charstar/core/dialect';
import { WvString } from '../string.js';

/** Checks what the original takes as a `WvString *`. */
export function readElement(fn: string, data: WvString | null): WvString | null {
  return data === null || data instanceof WvString ? data : failType(fn, 'a WvString or null', data);
}

/** An element as `console.log` shows it. */
export function showElement(data: WvString | null): string {
  return JSON.stringify(data);
}

/** One place in a `WvStringList`. Only the list makes links and joins them. */
export class WvLink {
  #data: WvString | null;
  #autofree: boolean;
  readonly #id: Uint8Array | null;
  #next: WvLink | null = null;
  #owner: object | null;

  /** @internal */
  constructor(fn: string, owner: object, data: WvString | null, autofree: boolean, id: ByteLike | null) {
    this.#data = readElement(fn, data);
    this.#autofree = readBoolean(fn, autofree);
    this.#id = readBytesOrNull(fn, id);
    this.#owner = owner;
  }

  /** The element. The list's `head` has none. */
  get data(): WvString | null {
    return this.#data;
  }
  set data(data: WvString | null) {
    this.#data = readElement('data', data);
  }

  /** The following link, or `null`. */
  get next(): WvLink | null {
    return this.#next;
  }

  /** The label that the element was added with, or `null`: a *view* of bytes, a *copy* of a JavaScript string. */
  get id(): Uint8Array | null {
    return this.#id;
  }

  /** Whether the list owns the element. */
  get_autofree(): boolean {
    return this.#autofree;
  }

  /** Sets whether the list owns the element. */
  set_autofree(autofree: boolean): void {
    this.#autofree = readBoolean('set_autofree', autofree);
  }

  /** @internal */
  isIn(list: object): boolean {
    return this.#owner === list;
  }

  /** @internal */
  joinTo(next: WvLink | null): void {
    this.#next = next;
  }

  /** @internal Marks the link as removed, so that an iterator that is left on it can tell. */
  leave(): void {
    this.#owner = null;
    this.#next = null;
  }

  /** The form that `console.log` shows. */
  [INSPECT](): string {
    return `WvLink(${showElement(this.#data)})`;
  }

  /** The element, by which `toEqual` and `isDeepStrictEqual` compare two links. */
  get [Symbol.toStringTag](): string {
    return (#data in this && this.#data?.[Symbol.toStringTag]) || 'WvLink';
  }
}
