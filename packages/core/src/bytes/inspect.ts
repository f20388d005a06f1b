import { decodeUtf8 } from './decode.js';

/** The key of the method that gives an object's `console.log` form in Node, Bun and Deno. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

// As much as `console.log` shows of a JavaScript string.
const MOST_SHOWN = 10_000;

/**
 * The `console.log` form of an object that holds bytes: its class and the text of what `read` gives, cut after 10,000
 * bytes. It never throws, so a destroyed object can be logged.
 *
 * @example
 * import { ByteBuffer, showContent } from '@charstar/core/dialect';
 * showContent(new ByteBuffer('example'), () => Uint8Array.of(104, 105)); // 'ByteBuffer("hi")'
 */
export function showContent(owner: object, read: () => Uint8Array | null): string {
  const { name } = owner.constructor;
  try {
    const bytes = read();
    if (bytes === null) return `${name}(null)`;
    const shown = Math.min(bytes.length, MOST_SHOWN);
    const rest = shown < bytes.length ? ` and ${bytes.length - shown} more bytes` : '';
    return `${name}(${JSON.stringify(decodeUtf8(name, bytes, 0, shown))}${rest})`;
  } catch {
    return `${name}(unreadable)`;
  }
}
