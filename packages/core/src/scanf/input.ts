import type { ByteLike } from '../bytes/protocol.js';

import { type Memory, SHORT_TEXT } from '../short-text.js';

const shortBuffer = /* @__PURE__ */ new ArrayBuffer(SHORT_TEXT);

/** Where a short JavaScript string is put to be scanned. No user's code may run while it is there. */
export const shortInput: Memory = {
  bytes: /* @__PURE__ */ new Uint8Array(shortBuffer),
  words: /* @__PURE__ */ new DataView(shortBuffer),
};

/** A long JavaScript string is encoded in growing prefixes, until the scan stops inside one. */
export const FIRST_PREFIX = 256;

/** Whether a scan that consumed `position` bytes of the `needed` ones could go further in the whole of `input`. */
export function mayBeCutShort(input: ByteLike, needed: number, position: number): boolean {
  return typeof input === 'string' && input.length > needed && position >= needed;
}
