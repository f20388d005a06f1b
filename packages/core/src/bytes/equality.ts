// Deep equality, in Node, Jest and Vitest, compares two objects' type tags and then their own enumerable properties.
// So a class puts its content in its tag, and keeps what is not content out of those properties.
import { decodeLatin1 } from './decode.js';
import { INSPECT } from './inspect.js';

/**
 * What a class's `Symbol.toStringTag` getter returns so that deep equality compares its content. `read` gives the
 * content, or `null` for NULL, and may throw for an object that is destroyed. Nothing runs until a comparison asks.
 *
 * @throws `ERR_LIMIT` past `MAX_TEXT_BYTES`.
 * @example
 * import { contentTag } from '@charstar/core/dialect';
 * contentTag(() => Uint8Array.of(104, 105)); // '"hi"'
 */
export function contentTag(read: () => Uint8Array | null): string {
  let bytes: Uint8Array | null;
  try {
    bytes = read();
  } catch {
    return 'unreadable';
  }
  return bytes === null ? 'NULL' : `"${decodeLatin1('Symbol.toStringTag', bytes, 0, bytes.length)}"`;
}

/**
 * A value that deep equality does not see, such as memory with spare room. Unlike a private field, a property that
 * holds one is copied by `Object.assign`, as C copies a struct, and cannot be replaced in a frozen object.
 *
 * @example
 * import { Hidden } from '@charstar/core/dialect';
 * new Hidden(7).value; // 7
 */
export class Hidden<T> {
  readonly #value: T;

  constructor(value: T) {
    this.#value = value;
  }

  /** What it holds. */
  get value(): T {
    return this.#value;
  }

  /** One that holds `value`: this one if it does already, so that storing a field back allocates nothing. */
  with(value: T): Hidden<T> {
    // V8 compares inline only where a comparison has met one kind of value, so numbers have their own.
    const isHeld = typeof value === 'number' ? value === this.#value : value === this.#value;
    return isHeld ? this : new Hidden(value);
  }

  /** The form that `console.log` shows. */
  [INSPECT](): object {
    return { hidden: this.#value };
  }
}
