import { wrapInteger } from '../arguments.js';
import { isSpace } from '../ascii.js';
import { allocate, copyBytes } from '../bytes/copy.js';
import { MAX_BYTES } from '../limits.js';
import { type ByteSet, byteSet, skipSet } from './byte-set.js';
import { field, scanInteger, scanReal } from './fields.js';
import type { Directive, ScanFormat } from './parse-format.js';
import { ERANGE, range } from './parsed.js';
import { readShortInteger, readShortReal } from './short-numbers.js';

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

const SPACES = /* @__PURE__ */ byteSet(isSpace);
// A directive that a refill interrupts is tried again from its start, so a long run is first buffered whole.
const LONG_RUN = 1024;
const FIRST_TEXT_ROOM = 1024;

/** What an input matched. Nothing is assigned yet, so a later refusal changes nothing. */
export class Match {
  /** How many directives matched. */
  matched = 0;
  /** How many bytes were consumed. */
  consumed = 0;
  /** Why the next directive failed: in the text before it, in its field, or because the input ended there. */
  failure: 'literal' | 'field' | 'literal at end' | 'field at end' = 'literal';
  errno = UNCHANGED;
  /** For each matched directive, its number, or where its text starts in `texts`. */
  values = new Float64Array(8);
  /** For each matched text, its length. */
  lengths = new Int32Array(8);
  /** A copy of the texts to be assigned, since an early assignment could overwrite the input of a later one. */
  texts: Uint8Array = new Uint8Array(FIRST_TEXT_ROOM);
  /** For each matched directive, its number if that is not a safe integer; `values` then holds NaN. */
  readonly bigValues: bigint[] = [];

  /** The function that an error names. */
  fn = '';

  private textsLength = 0;
  /** Whether more input may follow the bytes at hand. */
  private isOpen = false;
  /** If the match has paused for more input, the bytes with which the run that it was reading could go on. */
  private awaited: ByteSet | null = null;
  // Whenever glibc reads at the end of the input, it puts `errno` back to what it was when it first got there.
  private sawEnd = false;
  private errnoAtEnd = UNCHANGED;

  runOnString(bytes: Uint8Array, end: number, format: ScanFormat): void {
    this.reset(format, false);
    this.advance(bytes, 0, end, 0, format.directives);
  }

  /** Leaves it to the caller to move the `start` of `source`. */
  runOnStream(source: ScanSource, format: ScanFormat): void {
    this.reset(format, true);
    for (;;) {
      this.awaited = null;
      this.advance(source.bytes, source.start, source.end, -1, format.directives);
      if (this.awaited === null) return;
      this.refill(source, this.awaited, format.directives[this.matched].width);
    }
  }

  private reset({ directives }: ScanFormat, isOpen: boolean): void {
    if (directives.length > this.values.length) {
      this.values = new Float64Array(directives.length);
      this.lengths = new Int32Array(directives.length);
    }
    this.matched = 0;
    this.consumed = 0;
    this.textsLength = 0;
    this.errno = UNCHANGED;
    this.isOpen = isOpen;
    this.sawEnd = false;
  }

  private refill(source: ScanSource, set: ByteSet, width: number): void {
    for (;;) {
      const known = source.end - source.start;
      this.isOpen = source.fill();
      const pending = source.end - source.start - this.consumed;
      if (!this.isOpen || pending < LONG_RUN || (pending >= width && set !== SPACES)) return;
      if (skipSet(source.bytes, source.start + known, source.end, set, -1) < source.end) return;
    }
  }

  /** Matches on from `matched` and `consumed`. The input is `origin..end`, or up to `terminator` if that is a byte. */
  private advance(
    bytes: Uint8Array,
    origin: number,
    end: number,
    terminator: number,
    directives: readonly Directive[],
  ): void {
    const { values } = this;
    let at = origin + this.consumed;
    for (let i = this.matched; i < directives.length; i++) {
      const directive = directives[i];
      const { before, kind, width } = directive;
      for (let k = 0; k < before.length; k++) {
        const expected = before[k];
        if (expected === 0x20) {
          while (at < end && isSpace(bytes[at])) at++;
          if ((at === end || bytes[at] === terminator) && this.rereadEnd()) return;
        } else if (at < end && bytes[at] === expected) {
          at++;
        } else {
          this.fail(at === end || bytes[at] === terminator ? 'literal at end' : 'literal', at - origin);
          return;
        }
      }
      let byte = at < end ? bytes[at] : terminator;
      if (byte <= 0x20 && directive.skipsSpace) {
        while (isSpace(byte)) byte = ++at < end ? bytes[at] : terminator;
        // glibc clears `errno` while it skips the space before a conversion.
        if (byte === terminator && this.reachEnd(SPACES, 0)) return;
      }
      if (kind === 'count') {
        values[i] = wrapInteger('', at - origin, directive.bits, true) as number;
      } else if (kind !== 'literal') {
        if (byte === terminator) {
          this.fail('field at end', at - origin);
          return;
        }
        const limit = end - at > width ? at + width : end;
        let stop = -1;
        if (kind === 'integer') {
          stop = readShortInteger(bytes, at, limit, directive, values, i);
        } else if (kind === 'text') {
          stop =
            directive.argument < 0
              ? skipSet(bytes, at, limit, directive.set, terminator)
              : this.takeText(bytes, at, limit, directive, terminator);
        } else if (kind === 'float') {
          stop = readShortReal(bytes, at, limit, directive.bits !== 64, values, i);
        }
        if (stop > at) {
          const peeked = kind === 'integer' || stop - at < width;
          if (peeked && (stop === end || bytes[stop] === terminator) && this.reachEnd(directive.set, this.errno))
            return;
          if (kind === 'text' && directive.argument >= 0) this.textsLength += stop - at;
          at = stop;
        } else {
          at = this.readAnyField(bytes, origin, at, end, terminator, directive);
          if (at < 0) return;
        }
      }
      this.matched = i + 1;
      this.consumed = at - origin;
    }
  }

  /** Copies the text at `start` to the end of `texts`, and returns the index after it. */
  private takeText(
    bytes: Uint8Array,
    start: number,
    end: number,
    { set, index }: Directive,
    terminator: number,
  ): number {
    const { texts, textsLength } = this;
    const shift = textsLength - start;
    const roomEnd = Math.min(end, texts.length - shift);
    let at = start;
    for (; at < roomEnd; at++) {
      const byte = bytes[at];
      if (((set[byte >> 5] >> byte) & 1) === 0 || byte === terminator) break;
      texts[at + shift] = byte;
    }
    if (at === roomEnd && at < end) at = this.takeLongText(bytes, start, skipSet(bytes, at, end, set, terminator));
    this.values[index] = textsLength;
    this.lengths[index] = at - start;
    return at;
  }

  private takeLongText(bytes: Uint8Array, start: number, end: number): number {
    const needed = this.textsLength + end - start;
    const larger = allocate(this.fn, Math.max(needed, Math.min(2 * this.texts.length, MAX_BYTES)));
    copyBytes(larger, 0, this.texts, 0, this.textsLength);
    copyBytes(larger, this.textsLength, bytes, start, end);
    this.texts = larger;
    return end;
  }

  /** Returns the index after the field, or -1 if the match has failed or paused. */
  private readAnyField(
    bytes: Uint8Array,
    origin: number,
    start: number,
    end: number,
    terminator: number,
    directive: Directive,
  ): number {
    const { kind, bits } = directive;
    range.exceeded = false;
    if (kind === 'float') {
      this.values[this.matched] = scanReal(bytes, start, end, directive.width, bits !== 64);
    } else if (kind === 'integer') {
      const value = wrapInteger('', scanInteger(bytes, start, end, directive), bits, directive.signed);
      if (typeof value === 'bigint') this.bigValues[this.matched] = value;
      this.values[this.matched] = typeof value === 'bigint' ? Number.NaN : value;
    } else {
      field.matched = kind === 'percent' && bytes[start] === 0x25;
      field.end = field.matched ? start + 1 : start;
      field.peeked = false;
    }
    const stop = field.end;
    if (field.peeked && (stop === end || bytes[stop] === terminator) && this.reachEnd(directive.set, this.errno))
      return -1;
    if (range.exceeded) this.errno = ERANGE;
    if (field.matched) return stop;
    this.fail('field', stop - origin);
    return -1;
  }

  private fail(failure: Match['failure'], consumed: number): void {
    if ((failure === 'literal at end' || failure === 'field at end') && this.rereadEnd()) return;
    this.failure = failure;
    this.consumed = consumed;
  }

  /** Notes a read at the end of the bytes at hand, and returns whether the match must pause for more. */
  private reachEnd(set: ByteSet, errno: number): boolean {
    if (this.isOpen) {
      this.awaited = set;
    } else if (!this.sawEnd) {
      this.sawEnd = true;
      this.errnoAtEnd = errno;
    }
    return this.isOpen;
  }

  /** As {@link reachEnd}, for a read that restores `errno`. */
  private rereadEnd(): boolean {
    if (this.reachEnd(SPACES, this.errno)) return true;
    this.errno = this.errnoAtEnd;
    return false;
  }
}
