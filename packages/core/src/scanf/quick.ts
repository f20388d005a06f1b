// The path that nearly every scan takes. It declines whatever is rare or wrong, with nothing changed, and then `Match`,
// which it must equal, starts again. Measured on V8, the same steps in small functions take a third longer, and:
// - Each read is written out, as a helper is not inlined at a place that was seldom reached during the warm-up.
// - A table is named before a loop that uses it, which turns its address into a constant.
// - A boolean field is compared with `true`, as a bare test asks whether it is any of the falsy values.
import type { Int64 } from '../arguments.js';
import { decodeUtf8 } from '../bytes/decode.js';
import { isBytes } from '../bytes/input.js';
import type { ByteLike } from '../bytes/protocol.js';
import type { Ref } from '../ref.js';
import type { ScanOut } from './assign.js';
import { field, measureReal } from './fields.js';
import type { Input } from './input.js';
import type { ScanSource } from './match.js';
import { readReal } from './parse-float.js';
import { type Directive, MOST_QUICK, type ScanFormat } from './parse-format.js';
import { digitTable, wrapHalves } from './parse-integer.js';
import { latest, range } from './parsed.js';

/** In place of the out-parameters: the scan assigns nothing, and its values are to be collected. */
export const COLLECT: readonly ScanOut[] = [];
/** In place of a count: the scan was left to `Match`. */
export const DECLINED = -2;
/** In place of a count, given {@link COLLECT}: the whole format matched. */
export const WHOLE = -3;

const TEXT_ROOM = 1024;
// The digit value of an `x`.
const X = 33;
const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
const DIGIT_VALUES = /* @__PURE__ */ digitTable();

// For each matched directive: the low 32 bits of its integer, or where its text ends in `TEXTS`.
const WORDS = /* @__PURE__ */ new Int32Array(MOST_QUICK);
// For each matched directive: its float, or a value near enough to its integer to give the high 32 bits.
const REALS = /* @__PURE__ */ new Float64Array(MOST_QUICK);
// A copy of the texts, since an early assignment could overwrite the input of a later one.
const TEXTS = /* @__PURE__ */ new Uint8Array(TEXT_ROOM);

// A `Ref` may have a setter that scans too, and that scan must leave those alone.
const storage = { isInUse: false };

/** The bytes that a stream has at hand, or the start of a longer input. */
type Window = Pick<ScanSource, 'start' | 'end'>;

/**
 * Scans `input`, if it is a JavaScript string or bytes, and returns scanf's result or {@link DECLINED}. With a `window`
 * it scans that part, moves its `start`, and declines if it gets to its end or to a NUL.
 */
export function scanQuickly(
  input: ByteLike,
  format: ScanFormat,
  outs: readonly ScanOut[],
  errno: Ref<number> | undefined,
  window: Window | null,
): number {
  const digitValues = DIGIT_VALUES;
  const words = WORDS;
  const reals = REALS;
  const texts = TEXTS;
  // One of the two stays empty, so that the test for the end also tells which to read.
  let bytes: Uint8Array = NO_BYTES;
  let text = '';
  if (typeof input === 'string') text = input;
  // An index plus a width must fit in 32 bits.
  else if (isBytes(input) && input[0] !== undefined && input.length < 2 ** 30) bytes = input;
  else return DECLINED;
  if (format.isQuick !== true || storage.isInUse === true) return DECLINED;
  // Destructured, since V8 can take `a.length` and `b.length` for one polymorphic read.
  const { length: textEnd } = text;
  const { length } = bytes;
  const byteEnd = (window === null ? length : window.end) | 0;
  const origin = window === null ? 0 : window.start | 0;
  // Nothing steps over a code above this, so one test at the end finds a string that is not ASCII.
  const highest = textEnd > 0 ? 0x7f : 0xff;
  let at = origin;
  // What stands at `at`; 0 at the end.
  let code = at < byteEnd ? bytes[at] : at < textEnd ? text.charCodeAt(at) : 0;
  let textsEnd = 0;
  // The index after the last field, if glibc looked there.
  let peeked = -1;
  let directive = format.first;
  let clearsErrno = false;
  matching: for (; directive !== null; directive = directive.next) {
    for (let literal = directive.before; literal !== null; literal = literal.next) {
      if (literal.byte === 0x20) {
        while (code === 0x20 || (code >= 9 && code <= 13)) {
          code = ++at < byteEnd ? bytes[at] : at < textEnd ? text.charCodeAt(at) : 0;
        }
      } else {
        if (code !== literal.byte || code > highest) break matching;
        code = ++at < byteEnd ? bytes[at] : at < textEnd ? text.charCodeAt(at) : 0;
      }
    }
    const { kind, index } = directive;
    if (code <= 0x20 && directive.skipsSpace === true) {
      while (code === 0x20 || (code >= 9 && code <= 13)) {
        code = ++at < byteEnd ? bytes[at] : at < textEnd ? text.charCodeAt(at) : 0;
      }
      // If this is its first sight of the end, glibc clears `errno` at the next.
      if (code === 0 && at !== peeked) {
        if (kind !== 'count') clearsErrno = true;
        else if (directive.next !== null) return DECLINED;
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
          // The `x` of a prefix counts as a second zero, so one that dangles is consumed.
          if (digit !== X || at !== first + 1 || low !== 0 || (directive.base & 15) !== 0) break;
          base = 16;
          digit = 0;
        }
        low = (Math.imul(low, base) + digit) | 0;
        rough = rough * base + digit;
        code = ++at < byteEnd ? bytes[at] : at < textEnd ? text.charCodeAt(at) : 0;
      }
      if (at === first) {
        // A lone sign, or perhaps `(nil)`.
        if (at > start || directive.pointer) return DECLINED;
        break;
      }
      // Too near to an overflow for the rough value to tell.
      if (rough > 2 ** 63 - 2 ** 20 && (directive.signed || rough > 2 ** 64 - 2 ** 20)) return DECLINED;
      words[index] = sign === 0x2d ? -low | 0 : low;
      if (directive.bits === 64) reals[index] = sign === 0x2d ? -rough : rough;
      peeked = at;
    } else if (kind === 'text') {
      const { set } = directive;
      const shift = (textsEnd - at) | 0;
      const stop = Math.min(limit, TEXT_ROOM - shift);
      while (at < stop && code !== 0 && code <= highest && set[code] !== 0) {
        texts[(at + shift) | 0] = code;
        code = ++at < byteEnd ? bytes[at] : at < textEnd ? text.charCodeAt(at) : 0;
      }
      if (at + shift === TEXT_ROOM) return DECLINED;
      if (at === start) break;
      if (directive.argument >= 0) textsEnd = (at + shift) | 0;
      words[index] = textsEnd;
      if (at < limit) peeked = at;
    } else if (kind === 'float') {
      if (code === 0) break;
      range.exceeded = false;
      const end = Math.min(limit, byteEnd + textEnd);
      at = readReal(input as Input, at, end, directive.bits !== 64) | 0;
      code = at < byteEnd ? bytes[at] : at < textEnd ? text.charCodeAt(at) : 0;
      // As `mayBeBrokenOff`, without reading `code` again.
      if (at === start || code > 0x40 || !Number.isFinite(latest.real)) {
        measureReal(input as Input, start, end, limit);
        if (field.end !== at || !Number.isFinite(latest.real)) return DECLINED;
        if (at === start) break;
      }
      if (range.exceeded !== false) return DECLINED;
      reals[index] = latest.real;
      if (at < limit) peeked = at;
    } else {
      words[index] = at - origin;
      reals[index] = at - origin;
    }
  }
  if (code > highest || (code === 0 && window !== null)) return DECLINED;
  const collects = outs === COLLECT;
  if (!collects) {
    if (!Array.isArray(outs) || outs.length < format.argumentCount) return DECLINED;
    const { toRefs, toArrays } = format;
    const matched = directive === null ? words.length : directive.index;
    storage.isInUse = true;
    try {
      if (toRefs !== null && !areWritable(toRefs, outs)) return DECLINED;
      if (toArrays !== null && !assignTexts(toArrays, matched, outs)) return DECLINED;
      if (toRefs !== null) assignNumbers(toRefs, matched, outs);
    } finally {
      storage.isInUse = false;
    }
  }
  if (window !== null) window.start = at;
  if (clearsErrno && errno !== undefined) errno.value = 0;
  if (directive === null) return collects ? WHOLE : format.assignments;
  return directive.assignmentsBefore || (code === 0 ? -1 : 0);
}

// These are constants because V8 checks a function declaration at every call that it inlines.

const assignNumbers = (first: Directive, matched: number, outs: readonly ScanOut[]): void => {
  for (let target: Directive | null = first; target !== null && target.index < matched; target = target.nextTarget) {
    const out = outs[target.argument] as Ref<Int64>;
    const low = WORDS[target.index];
    // A store of its own, since one that is shared with other numbers goes by way of a double.
    if (target.bits === 32 && target.kind !== 'float' && (low >= 0 || target.signed === true)) out.value = low;
    else out.value = numberOf(target);
  }
};

/** A quicker `isWritableRef` for each target, which may also decline a good one. */
const areWritable = (first: Directive, outs: readonly ScanOut[]): boolean => {
  try {
    for (let target: Directive | null = first; target !== null; target = target.nextTarget) {
      const out = outs[target.argument] as Ref<unknown>;
      const { value } = out;
      if (typeof out === 'function' || value === undefined || typeof value === 'function') return false;
      out.value = value;
    }
    return true;
  } catch {
    return false;
  }
};

/** Stores the texts before `matched`, unless some target is not bytes or is too small. */
const assignTexts = (first: Directive, matched: number, outs: readonly ScanOut[]): boolean => {
  const words = WORDS;
  const texts = TEXTS;
  let start = 0;
  for (let target: Directive | null = first; target !== null; target = target.nextTarget) {
    const out = outs[target.argument];
    const end = target.index < matched ? words[target.index] : start;
    if (!isBytes(out) || out[0] === undefined || out.length < end - start + target.terminators) return false;
    start = end;
  }
  start = 0;
  for (let target: Directive | null = first; target !== null && target.index < matched; target = target.nextTarget) {
    const out = outs[target.argument] as Uint8Array;
    const length = (words[target.index] - start) | 0;
    for (let i = 0; i < length; i++) out[i] = texts[(start + i) | 0];
    if (target.terminators > 0) out[length] = 0;
    start = (start + length) | 0;
  }
  return true;
};

/** The values of a scan that has just returned {@link WHOLE}, in the order of their arguments. */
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

function numberOf(directive: Directive): Int64 {
  const { index } = directive;
  if (directive.kind === 'float') return REALS[index];
  const low = WORDS[index];
  return wrapHalves(Math.round((REALS[index] - (low >>> 0)) / 2 ** 32), low, directive);
}
