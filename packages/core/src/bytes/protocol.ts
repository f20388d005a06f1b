/** The key of the method through which every dialect reads every other dialect's strings. */
export const BYTES: unique symbol = /* @__PURE__ */ Symbol.for('charstar.bytes');

/** An object that any dialect accepts as a string. */
export interface StringObject {
  /** The content as a *view*, without a terminator; `null` for a NULL string. */
  [BYTES](): Uint8Array | null;
}

/** A read-only string or block of memory: a JavaScript string (as UTF-8), bytes, or any dialect's string object. */
export type ByteLike = string | Uint8Array | StringObject;
