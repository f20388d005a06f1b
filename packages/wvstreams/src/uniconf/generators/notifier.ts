import { fail } from '@charstar/core/dialect';
import { forEachDespiteErrors } from '../despite-errors.js';
import { keyAt } from '../keys/key.js';
import { toWvString } from '../latin1.js';
import type { UniConfGenCallback } from './interface.js';

/** A path and its new value. */
export type Delta = readonly [path: string, value: string | null];

/** One generator's callbacks, and the notifications that wait for them. */
export class Notifier {
  readonly #listeners = new Map<unknown, { cookie: unknown; callback: UniConfGenCallback }>();
  #pending: Delta[] = [];
  #sent = 0;
  #holds = 0;
  // Counted apart from the user's holds, so that a callback cannot end one with `unhold_delta`.
  #batches = 0;

  /** Whether a notification could reach anybody, now or when a hold ends. */
  get isObserved(): boolean {
    return this.#listeners.size > 0 || this.#holds > 0;
  }

  has(cookie: unknown): boolean {
    return this.#listeners.has(cookie);
  }

  add(cookie: unknown, callback: UniConfGenCallback): void {
    this.#listeners.set(cookie, { cookie, callback });
  }

  remove(cookie: unknown): void {
    this.#listeners.delete(cookie);
  }

  hold(): void {
    this.#holds++;
  }

  unhold(): void {
    if (this.#holds === 0) fail('ERR_STATE', 'unhold_delta', 'no hold_delta is waiting to be matched');
    this.#holds--;
    this.#flushUnlessHeld();
  }

  /** Runs `work`, and sends what it posts afterwards, so that no callback sees it half done. */
  batch<T>(work: () => T): T {
    this.#batches++;
    try {
      return work();
    } finally {
      this.#batches--;
      this.#flushUnlessHeld();
    }
  }

  post(path: string, value: string | null): void {
    if (!this.isObserved) return;
    this.#pending.push([path, value]);
    this.#flushUnlessHeld();
  }

  clear(): void {
    this.#pending = [];
    this.#sent = 0;
  }

  /** Sends everything pending, and whatever the callbacks post meanwhile, in order. */
  flush(): void {
    this.#batches++;
    try {
      forEachDespiteErrors(this.#drain(), ([path, value]) => this.dispatch(path, value));
    } finally {
      this.#batches--;
    }
  }

  /** A callback that another removes is not called again; one that another adds first hears the next notification. */
  dispatch(path: string, value: string | null): void {
    forEachDespiteErrors([...this.#listeners.values()], (listener) => {
      const { cookie, callback } = listener;
      if (this.#listeners.get(cookie) === listener) callback(keyAt(path), toWvString(value));
    });
  }

  *#drain(): Generator<Delta> {
    while (this.#sent < this.#pending.length) yield this.#pending[this.#sent++] as Delta;
    this.clear();
  }

  #flushUnlessHeld(): void {
    if (this.#holds === 0 && this.#batches === 0 && this.#pending.length > 0) this.flush();
  }
}
