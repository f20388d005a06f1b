import { type Corpus, prose } from './corpus.js';
import type { Race } from './workload.js';

export type Source = 'bytes' | 'string';

/** Which inputs a task gets. */
export interface Shape {
  size: number;
  corpus: Corpus;
  source: Source;
  count: number;
}

/** A job that runs at every size, on both corpora, from bytes and from JavaScript strings. */
export interface Task {
  name: string;
  title: string;
  /** Set where the text is digits or base64, so that there is no UTF-8 corpus. */
  asciiOnly?: true;
  prepare(shape: Shape): Race;
}

/** The item at `i`, which the caller knows is there. */
export function at<T>(items: readonly T[], i: number): T {
  return items[i] as T;
}

/**
 * A task's inputs. Every contestant starts from the same `source`, and gives text as UTF-8 bytes. So from bytes
 * nobody converts, and from strings everybody encodes once.
 */
export class Inputs {
  readonly size: number;
  readonly count: number;
  readonly fromBytes: boolean;
  readonly #buffers: Buffer[];
  readonly #terminated: Uint8Array[];
  readonly #strings: string[];

  constructor({ source, count }: Shape, make: (seed: number) => Buffer) {
    this.count = count;
    this.fromBytes = source === 'bytes';
    this.#terminated = Array.from({ length: count }, (_, i) => {
      const content = make(i + 1);
      const memory = new Uint8Array(content.length + 1);
      memory.set(content);
      return memory;
    });
    this.#buffers = this.#terminated.map((memory) => Buffer.from(memory.buffer, 0, memory.length - 1));
    this.#strings = this.fromBytes ? [] : this.#buffers.map(String);
    this.size = this.bytes(0).length;
  }

  static prose(shape: Shape, ending?: string): Inputs {
    return new Inputs(shape, (seed) => prose(shape.corpus, shape.size, seed, ending));
  }

  /** As charstar takes it: a terminated array, or the string. */
  arg(i: number): Uint8Array | string {
    return this.fromBytes ? at(this.#terminated, i) : at(this.#strings, i);
  }

  /** For a call that takes a counted string, where a terminator would be content. */
  counted(i: number): Buffer | string {
    return this.fromBytes ? this.bytes(i) : this.string(i);
  }

  /** For a peer that needs a `Buffer`. */
  buffer(i: number): Buffer {
    return this.fromBytes ? this.bytes(i) : Buffer.from(this.string(i));
  }

  /** For a peer of the rows that start from strings. */
  string(i: number): string {
    return at(this.#strings, i);
  }

  /** The content, at no cost: for expected results and for C. */
  readonly bytes = (i: number): Buffer => at(this.#buffers, i);
}
