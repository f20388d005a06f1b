// The path that nearly every scan takes. It never throws: it declines whatever is rare or wrong, with nothing changed,
// and `Match`, which it must equal, starts again. It is shaped by measurements on V8, where it takes half the time of
// the same steps in small functions:
// - Each read is written out, as a helper is not inlined at a place that was seldom reached during the warm-up.
// - A table is named before a loop that uses it, which turns its address into a constant.
// - A boolean field is compared with `true`, as a bare test asks whether it is any of the falsy values.
import type { Int64 } from '../arguments.js';
import { decodeUtf8 } from '../bytes/decode.js';
import { isBytes } from '../bytes/input.js';
import { joinHalves } from '../halves.js';
import type { Ref } from '../ref.js';
import type { ScanOut } from './assign.js';
import { field, scanReal } from './fields.js';
import type { Input } from './input.js';
import { type Directive, MOST_QUICK, type ScanFormat } from './parse-format.js';
import { digitTable } from './parse-integer.js';
import { latest, range } from './parsed.js';

const TEXT_ROOM = 1024;
const X = 33;
const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
const DIGIT_VALUES = /* @__PURE__ */ digitTable();

// For each matched directive: the low 32 bits of its integer, or where its text ends in `TEXTS`.
const WORDS = /* @__PURE__ */ new Int32Array(MOST_QUICK);
// For each matched directive: its float, or a value near enough to its integer to give the high 32 bits.
const REALS = /* @__PURE__ */ new Float64Array(MOST_QUICK);
// A copy of the texts, since an early assignment could overwrite the input of a later one.
const TEXTS = /* @__PURE__ */ new Uint8Array(TEXT_ROOM);

const outcome = {
  /** How many directives matched; `MOST_QUICK` if all did. */
  matched: 0,
  /** The index after what was consumed. */
  end: 0,
  /** scanf's result. */
  count: 0,
  clearsErrno: false,
  /** A `Ref` may have a setter that scans too, and that scan must leave all this alone. */
  isInUse: false,
};

/** How the last quick match went. Shared, so that a scan allocates nothing: read it at once. */
export const quickMatch: Readonly<typeof outcome> = outcome;

/** Matches from `origin` up to a NUL or `end`, or declines. A stream is declined if it gets that far. */
export function matchQuickly(
  input: Input,
  origin: number,
  end: number,
  format: ScanFormat,
  isStream: boolean,
): boolean {
  // An index plus a width must fit in 32 bits.
  if (format.isQuick !== true || outcome.isInUse === true || end >= 2 ** 30) return false;
  const digitValues = DIGIT_VALUES;
  const words = WORDS;
  const texts = TEXTS;
  const isText = typeof input === 'string';
  const bytes = isText ? NO_BYTES : input;
  const text = isText ? input : '';
  const byteEnd = isText ? 0 : end | 0;
  const { length: textEnd } = text;
  // Nothing steps over a code above this, so one test at the end finds a string that is not ASCII.
  const highest = isText ? 0x7f : 0xff;
  let at = origin | 0;
  let code = at < byteEnd ? bytes[at] : at < textEnd ? text.charCodeAt(at) : 0;
  let textsEnd = 0;
  // The index after the last field, if glibc looked there.
  let peeked = -1;
  let directive = format.first;
  outcome.clearsErrno = false;
  matching: for (; directive !== null; directive = directive.next) {
    for (let literal = directive.before; literal !== null; literal = literal.next) {
      if (literal.byte === 0x20) {
        while (code === 0x20 || (code >= 9 && code <= 13))
          code = ++at < byteEnd ? bytes[at] : at < textEnd ? text.charCodeAt(at) : 0;
      } else {
        if (code !== literal.byte || code > highest) break matching;
        code = ++at < byteEnd ? bytes[at] : at < textEnd ? text.charCodeAt(at) : 0;
      }
    }
    const { kind, index } = directive;
    if (code <= 0x20 && directive.skipsSpace === true) {
      while (code === 0x20 || (code >= 9 && code <= 13))
        code = ++at < byteEnd ? bytes[at] : at < textEnd ? text.charCodeAt(at) : 0;
      // If this is its first sight of the end, glibc clears `errno` at the next.
      if (code === 0 && at !== peeked) {
        if (kind !== 'count') outcome.clearsErrno = true;
        else if (directive.next !== null) return false;
      }
    }
    const start = at;
    const limit = (at + directive.width) | 0;
    if (kind === 'integer') {
      const sign = code;
      if (code === 0x2d || code === 0x2b) code = ++at < byteEnd ? bytes[at] : at < textEnd ? text.charCodeAt(at) : 0;
      const first = at;
      let base = directive.base || (code === 0x30 ? 8 : 10);
      let low = 0;
      let rough = 0;
      while (at < limit && code <= 0xff) {
        let digit = digitValues[code];
        if (digit >= base) {
          if (digit !== X || at !== first + 1 || low !== 0 || (directive.base & 15) !== 0) break;
          base = 16;
          digit = 0;
        }
        low = (Math.imul(low, base) + digit) | 0;
        rough = rough * base + digit;
        code = ++at < byteEnd ? bytes[at] : at < textEnd ? text.charCodeAt(at) : 0;
      }
      if (at === first) {
        if (at > start || directive.pointer) return false;
        break;
      }
      // Too near to an overflow for the rough value to tell.
      if (rough > 2 ** 63 - 2 ** 20 && (directive.signed || rough > 2 ** 64 - 2 ** 20)) return false;
      words[index] = sign === 0x2d ? -low | 0 : low;
      if (directive.bits === 64) REALS[index] = sign === 0x2d ? -rough : rough;
      peeked = at;
    } else if (kind === 'text') {
      const { set } = directive;
      const shift = (textsEnd - at) | 0;
      const stop = Math.min(limit, TEXT_ROOM - shift);
      while (at < stop && code !== 0 && code <= highest && set[code] !== 0) {
        texts[(at + shift) | 0] = code;
        code = ++at < byteEnd ? bytes[at] : at < textEnd ? text.charCodeAt(at) : 0;
      }
      if (at + shift === TEXT_ROOM) return false;
      if (at === start) break;
      if (directive.argument >= 0) textsEnd = (at + shift) | 0;
      words[index] = textsEnd;
      if (at < limit) peeked = at;
    } else if (kind === 'float') {
      if (code === 0) break;
      range.exceeded = false;
      scanReal(input, at, Math.min(limit, end), limit, directive.bits !== 64);
      at = field.end | 0;
      if (field.matched !== true && at === start) break;
      if (field.matched !== true || range.exceeded !== false) return false;
      code = at < byteEnd ? bytes[at] : at < textEnd ? text.charCodeAt(at) : 0;
      REALS[index] = latest.real;
      if (field.peeked === true) peeked = at;
    } else {
      words[index] = at - origin;
      REALS[index] = at - origin;
    }
  }
  if (code > highest || (code === 0 && isStream)) return false;
  outcome.end = at;
  outcome.matched = directive === null ? MOST_QUICK : directive.index;
  outcome.count = directive === null ? format.assignments : directive.assignmentsBefore || (code === 0 ? -1 : 0);
  return true;
}

/** Stores the last quick match, or declines if an out-parameter is missing, of the wrong kind or too small. */
export function assignQuickly(format: ScanFormat, outs: readonly ScanOut[], errno: Ref<number> | undefined): boolean {
  if (!Array.isArray(outs) || outs.length < format.argumentCount) return false;
  const words = WORDS;
  const texts = TEXTS;
  const { matched } = outcome;
  outcome.isInUse = true;
  try {
    try {
      for (let target = format.toRefs; target !== null; target = target.nextTarget) {
        const out = outs[target.argument] as Ref<unknown>;
        const { value } = out;
        if (typeof out === 'function' || value === undefined || typeof value === 'function') return false;
        out.value = value;
      }
    } catch {
      return false;
    }
    if (format.toArrays !== null) {
      for (let target: Directive | null = format.toArrays, start = 0; target !== null; target = target.nextTarget) {
        const out = outs[target.argument];
        const end = target.index < matched ? words[target.index] : start;
        if (!isBytes(out) || out[0] === undefined || out.length < end - start + target.terminators) return false;
        start = end;
      }
      for (
        let target: Directive | null = format.toArrays, start = 0;
        target !== null && target.index < matched;
        target = target.nextTarget
      ) {
        const out = outs[target.argument] as Uint8Array;
        const length = (words[target.index] - start) | 0;
        for (let i = 0; i < length; i++) out[i] = texts[(start + i) | 0];
        if (target.terminators > 0) out[length] = 0;
        start = (start + length) | 0;
      }
    }
    for (let target = format.toRefs; target !== null && target.index < matched; target = target.nextTarget) {
      const out = outs[target.argument] as Ref<Int64>;
      const low = words[target.index];
      if (target.bits === 32 && target.kind !== 'float' && (low >= 0 || target.signed === true)) out.value = low;
      else out.value = numberOf(target);
    }
    if (outcome.clearsErrno === true && errno !== undefined) errno.value = 0;
    return true;
  } finally {
    outcome.isInUse = false;
  }
}

/** The values of the last quick match, which was whole, in the order of their arguments. */
export function collectQuickly(fn: string, format: ScanFormat): (Int64 | string)[] {
  const values: (Int64 | string)[] = [];
  for (let directive = format.first, start = 0; directive !== null; directive = directive.next) {
    const { argument, index, kind } = directive;
    if (argument < 0) continue;
    values[argument] = kind === 'text' ? decodeUtf8(fn, TEXTS, start, WORDS[index]) : numberOf(directive);
    if (kind === 'text') start = WORDS[index];
  }
  return values;
}

function numberOf({ index, kind, bits, signed }: Directive): Int64 {
  if (kind === 'float') return REALS[index];
  const low = WORDS[index];
  if (bits === 64) return joinHalves(Math.round((REALS[index] - (low >>> 0)) / 2 ** 32), low, signed);
  return signed === true ? (low << -bits) >> -bits : (low << -bits) >>> -bits;
}
