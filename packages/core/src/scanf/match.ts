import { type Int64, wrapInteger } from '../arguments.js';
import { isSpace, trimStart } from '../ascii.js';
import { skipSet } from './byte-set.js';
import { field, scanInteger, scanReal } from './fields.js';
import { COUNT, type Directive, FLOAT, INTEGER, type ScanFormat, TEXT } from './parse-format.js';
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

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
// A field that a refill interrupts is read again from its start, so a long one is first buffered whole.
const LONG_FIELD = 1024;

/** What an input matched. Nothing is assigned yet, so a later refusal changes nothing. */
export class Match {
  bytes: Uint8Array = NO_BYTES;
  /** Where the input starts in `bytes`. */
  origin = 0;
  /** The index after the last byte consumed. */
  position = 0;
  /** How many directives matched. */
  matched = 0;
  /** Whether the next directive was tried and failed, and not the text before it. */
  fieldFailed = false;
  /** Whether the input ended where more was needed. */
  exhausted = false;
  errno = UNCHANGED;
  /** For each matched directive, its number, or where its text starts, counted from `origin`. */
  readonly values: number[] = [0.5];
  /** For each matched directive, its number if that is not a safe integer; `values` then holds NaN. */
  readonly bigValues: bigint[] = [0n];
  /** For each matched text, its length. */
  readonly lengths: number[] = [0];

  private end = 0;
  private source: ScanSource | null = null;
  /** The byte that ends the input; -1 in a stream. */
  private terminator = 0;
  private sawEnd = false;
  // Whenever glibc reads at the end of the input, it puts `errno` back to what it was when it first got there.
  private errnoAtEnd = UNCHANGED;

  /** Matches a C string, and returns whether the whole format did. */
  runOnString(bytes: Uint8Array, format: ScanFormat): boolean {
    this.bytes = bytes;
    this.origin = 0;
    this.end = bytes.length;
    this.source = null;
    this.terminator = 0;
    return this.run(format);
  }

  /** Matches a stream, whose `start` it leaves alone. */
  runOnStream(source: ScanSource, format: ScanFormat): void {
    this.bytes = source.bytes;
    this.origin = source.start;
    this.end = source.end;
    this.source = source;
    this.terminator = -1;
    this.run(format);
    this.source = null;
  }

  /** Lets go of the input, which may be large. */
  release(): void {
    this.bytes = NO_BYTES;
  }

  private run({ directives, after }: ScanFormat): boolean {
    this.position = this.origin;
    this.fieldFailed = this.exhausted = this.sawEnd = range.exceeded = false;
    this.errno = UNCHANGED;
    for (this.matched = 0; this.matched < directives.length; this.matched++) {
      const directive = directives[this.matched];
      if (directive.before.length > 0 && !this.literal(directive.before)) return false;
      if (directive.skipsSpace) this.skipSpace(0);
      if (!this.convert(directive)) {
        this.fieldFailed = true;
        return false;
      }
    }
    return after.length === 0 || this.literal(after);
  }

  private literal(literal: Uint8Array): boolean {
    for (let i = 0; i < literal.length; i++) {
      if (isSpace(literal[i])) {
        this.skipSpace(this.errno);
        if (this.sawEnd) this.errno = this.errnoAtEnd;
      } else if (this.hasInput() && this.bytes[this.position] === literal[i]) {
        this.position++;
      } else {
        return false;
      }
    }
    return true;
  }

  /** `errno` is the value that glibc's has meanwhile: before a conversion, it is cleared. */
  private skipSpace(errno: number): void {
    do this.position = trimStart(this.bytes, this.position, this.end);
    while (this.isEnd(this.position) && this.refill(errno));
  }

  private isEnd(index: number): boolean {
    return index >= this.end || this.bytes[index] === this.terminator;
  }

  private hasInput(): boolean {
    if (!this.isEnd(this.position) || this.refill(this.errno)) return true;
    this.exhausted = true;
    this.errno = this.errnoAtEnd;
    return false;
  }

  private convert(directive: Directive): boolean {
    if (directive.kind === COUNT) {
      this.values[this.matched] = wrapInteger('', this.position - this.origin, directive.bits, true) as number;
      return true;
    }
    if (!this.hasInput()) return false;
    let matched: boolean;
    let length: number;
    let exceeded: boolean;
    do {
      range.exceeded = false;
      this.readField(directive);
      // Taken before a refill, which runs other code.
      matched = field.matched;
      length = field.end - this.position;
      exceeded = range.exceeded;
    } while (field.peeked && this.isEnd(field.end) && this.refill(this.errno, directive));
    this.position += length;
    if (exceeded) this.errno = ERANGE;
    return matched;
  }

  private readField(directive: Directive): void {
    const { bytes, position, end, matched } = this;
    const { kind, width } = directive;
    if (kind === INTEGER) {
      const value: Int64 = wrapInteger(
        '',
        scanInteger(bytes, position, end, directive),
        directive.bits,
        directive.signed,
      );
      if (typeof value === 'bigint') this.bigValues[matched] = value;
      this.values[matched] = typeof value === 'bigint' ? Number.NaN : value;
    } else if (kind === FLOAT) {
      this.values[matched] = scanReal(bytes, position, end, width, directive.bits !== 64);
    } else if (kind === TEXT) {
      field.end = skipSet(
        bytes,
        position,
        end - position > width ? position + width : end,
        directive.set,
        this.terminator,
      );
      field.matched = field.end > position;
      field.peeked = field.end - position < width;
      this.values[matched] = position - this.origin;
      this.lengths[matched] = field.end - position;
    } else {
      field.matched = bytes[position] === 0x25;
      field.end = field.matched ? position + 1 : position;
      field.peeked = false;
    }
  }

  /** Called at the end of the bytes at hand. Returns whether there are more; a long field gets all of its own. */
  private refill(errno: number, directive?: Directive): boolean {
    const { source } = this;
    let added = false;
    while (source !== null && !this.sawEnd) {
      const known = this.end - this.origin;
      const filled = source.fill();
      this.position += source.start - this.origin;
      this.bytes = source.bytes;
      this.origin = source.start;
      this.end = source.end;
      if (!filled) break;
      added = true;
      const length = this.end - this.position;
      if (directive === undefined || length < LONG_FIELD || length >= directive.width) return true;
      if (skipSet(this.bytes, this.origin + known, this.end, directive.set, -1) < this.end) return true;
    }
    if (!this.sawEnd) this.errnoAtEnd = errno;
    this.sawEnd = true;
    return added;
  }
}
