import { BYTES, type ByteLike } from '@charstar/core';
import {
  ByteString,
  borrowBytes,
  byteAt,
  copyOf,
  decodeSequence,
  isContinuation,
  sequenceLength,
} from '@charstar/core/dialect';

const SEQUENCE: unique symbol = /* @__PURE__ */ Symbol('sequence');

/** One UTF-8 sequence, made by {@link rune_c}. `new cRune()` is the null rune, which has no bytes. */
export class cRune extends ByteString {
  [SEQUENCE]: Uint8Array = new Uint8Array(0);

  /** The rune's bytes as a *view*. */
  [BYTES](): Uint8Array {
    return this[SEQUENCE];
  }
}

/**
 * The first UTF-8 sequence of `cstr`, as a *copy*; the null rune if it does not start with one.
 * Quirk: overlong forms and surrogates count as sequences.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * rune_c('€uro').toString(); // '€'
 */
export function rune_c(cstr: ByteLike): cRune {
  const bytes = borrowBytes('rune_c', cstr, 0, 4);
  const length = announcedLength(byteAt(bytes, 0));
  const rune = new cRune();
  if (length > 0 && byteAt(bytes, 0) !== 0 && decodeSequence(bytes, 0, length) >= 0) {
    rune[SEQUENCE] = copyOf(bytes, 0, length);
  }
  return rune;
}

/** How many bytes `lead` announces, or 0 if it cannot lead. */
function announcedLength(lead: number): number {
  return lead > 0xf4 ? 0 : sequenceLength(lead);
}

/**
 * clingo's rune count for bytes that `countSequences` refuses. It hops by lead bytes alone, and the count
 * stands if the last hop began at the last byte that is no continuation byte. Otherwise it is -1.
 */
export function countHops(bytes: Uint8Array, end: number): number {
  let lastLead = end - 1;
  while (lastLead >= 0 && isContinuation(byteAt(bytes, lastLead))) lastLead--;
  let hops = 0;
  let lastHop = -1;
  for (let at = 0; at < end; hops++) {
    const length = announcedLength(byteAt(bytes, at));
    if (length === 0 || at + length > end) break;
    lastHop = at;
    at += length;
  }
  return lastHop === lastLead ? hops : -1;
}
