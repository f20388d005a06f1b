import type { Int64 } from '../arguments.js';
import { isSpace, trimStart } from '../ascii.js';
import { allocate, copyBytes } from '../bytes/copy.js';
import { type ByteSet, byteSet } from './byte-set.js';
import { field, scanField } from './fields.js';
import type { Directive, ScanFormat } from './parse-format.js';
import { wrapHalves } from './parse-integer.js';
import { ERANGE, range } from './parsed.js';

/** A stream that scanf reads. Its unread bytes are `bytes[start..end]`, and NULs among them are data. */
export interface ScanSource {
  readonly bytes: Uint8Array;
  start: number;
  readonly end: number;
  /** Adds at least one byte after the unread ones, which it keeps but may move. Gives `false` if there is no more. */
  fill(): boolean;
}

/** In {@link Match.errno}: the scan leaves `errno` as it was. */
export const UNCHANGED = -1;

export const SPACES = /* @__PURE__ */ byteSet(isSpace);

/** What any input matched. Nothing is assigned yet, so a later refusal changes nothing. */
export class Match {
  /** The first directive that has not matched; `null` once all have. */
  pending: Directive | null;
  /** How many bytes were consumed. */
  consumed = 0;
  /** Why `pending` failed: in the text before it, in its field, or because the input ended there. */
  failure: 'literal' | 'field' | 'literal at end' | 'field at end' = 'literal';
  errno = UNCHANGED;
  /**
   * At the index of each matched directive that assigns, its number, or its text with any terminator. A text is a
   * copy, since an early assignment could overwrite the input of a later one.
   */
  readonly values: (Int64 | Uint8Array)[] = [];

  /** The function that an error names. */
  private readonly fn: string;
  /** Whether more input may follow the bytes at hand. */
  isOpen = false;
  /** If the match has paused for more input, the bytes with which the run that it was reading could go on. */
  awaited: ByteSet | null = null;
  // Whenever glibc reads at the end of the input, it puts `errno` back to what it was when it first got there.
  private errnoAtEnd: number | undefined;

  constructor(fn: string, format: ScanFormat) {
    this.fn = fn;
    this.pending = format.first;
  }

  /** Matches on from `pending` and `consumed`. The input is `origin..end`, or up to `terminator` if that is a byte. */
  advance(bytes: Uint8Array, origin: number, end: number, terminator: number): void {
    this.awaited = null;
    let at = origin + this.consumed;
    const isAtEnd = (): boolean => at === end || bytes[at] === terminator;
    const fail = (failure: Match['failure']): void => {
      if (failure.endsWith('at end') && this.rereadEnd()) return;
      this.failure = failure;
      this.consumed = at - origin;
    };
    for (; this.pending !== null; this.pending = this.pending.next) {
      const directive = this.pending;
      const { kind } = directive;
      for (let literal = directive.before; literal !== null; literal = literal.next) {
        if (literal.byte === 0x20) {
          at = trimStart(bytes, at, end);
          if (isAtEnd() && this.rereadEnd()) return;
        } else if (at < end && bytes[at] === literal.byte) {
          at++;
        } else {
          fail(isAtEnd() ? 'literal at end' : 'literal');
          return;
        }
      }
      if (directive.skipsSpace) {
        at = trimStart(bytes, at, end);
        // glibc clears `errno` while it skips the space before a conversion.
        if (isAtEnd() && this.reachEnd(SPACES, 0)) return;
      }
      const start = at;
      let value = kind === 'count' ? wrapHalves(0, start - origin, directive) : 0;
      if (kind !== 'count' && kind !== 'literal') {
        if (isAtEnd()) {
          fail('field at end');
          return;
        }
        range.exceeded = false;
        value = scanField(bytes, start, end, terminator, directive);
        at = field.end;
        if (field.peeked && isAtEnd() && this.reachEnd(directive.set, this.errno)) return;
        if (range.exceeded) this.errno = ERANGE;
        if (!field.matched) {
          fail('field');
          return;
        }
      }
      if (directive.argument >= 0) {
        this.values[directive.index] = kind === 'text' ? this.copyText(bytes, start, at, directive) : value;
      }
      this.consumed = at - origin;
    }
  }

  private copyText(bytes: Uint8Array, start: number, end: number, { terminators }: Directive): Uint8Array {
    const text = allocate(this.fn, end - start + terminators);
    copyBytes(text, 0, bytes, start, end);
    return text;
  }

  /** Notes a read at the end of the bytes at hand, and returns whether the match must pause for more. */
  private reachEnd(set: ByteSet, errno: number): boolean {
    if (this.isOpen) this.awaited = set;
    else this.errnoAtEnd ??= errno;
    return this.isOpen;
  }

  /** As {@link reachEnd}, for a read that restores `errno`. */
  private rereadEnd(): boolean {
    if (this.reachEnd(SPACES, this.errno)) return true;
    this.errno = this.errnoAtEnd as number;
    return false;
  }
}
