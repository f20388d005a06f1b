import { BYTES, type ByteLike, type Int64, MAX_BYTES } from '@charstar/core';
import {
  allocate,
  ByteString,
  checkLimit,
  cLength,
  commonPrefix,
  copyOf,
  decodeUtf8,
  equalTexts,
  fail,
  failType,
  isBytes,
  keepBytes,
  measureCString,
  readBytesOrNull,
  readDestination,
  readInteger,
  readSize,
  sameBytes,
} from '@charstar/core/dialect';
import { formattedBuf } from './format.js';
import { atoi, borrowParameter, type WvStringParm } from './parameter.js';
import { copiedBuf, NULL_BUF, WvStringBuf, writableBuf } from './string-buf.js';

/**
 * A C string, or NULL, that reads a caller's bytes where they lie: change them and it changes. Prefer `WvString`,
 * which copies them.
 *
 * @example
 * const bytes = cstr('LOUD');
 * const alias = new WvFastString(bytes);
 * strlwr(bytes);
 * alias.toString(); // 'loud'
 */
export class WvFastString extends ByteString {
  // The state is private, behind accessors, so that freezing the object cannot break a call midway.
  #buf: WvStringBuf = NULL_BUF;
  #start = 0;
  // A caller's text or bytes, until something needs `buf`. Most fast strings answer one question and are dropped.
  #source: string | Uint8Array | null = null;
  #wasAsked = false;

  /**
   * With no argument, a NULL string. With one, that value: another `WvFastString` or `WvString` is shared, an integer
   * is printed in decimal and any other number as `%g`. With more, a format and its arguments, as for `do_format`.
   *
   * @example
   * new WvFastString(1234567.5).toString(); // '1.23457e+06'
   * new WvFastString('%s of %s', 3, 4).toString(); // '3 of 4'
   */
  constructor(value: WvStringParm = null, ...args: WvStringParm[]) {
    super();
    if (args.length > 0)
      this.point(formattedBuf(new.target === WvFastString ? 'WvFastString' : 'WvString', value, args), 0);
    else if (new.target === WvFastString && isPlainText(value)) this.#source = value;
    else if (value !== null) this.take(value);
  }

  /** A NULL string. Each read gives a new one, so that no caller can change the constant. */
  static get null(): WvFastString {
    return new WvFastString();
  }

  /** The `buf` of every NULL string. */
  protected static get nullbuf(): WvStringBuf {
    return NULL_BUF;
  }

  /**
   * Replaces `output` with `format`, rendered. A conversion is `%[-][0][width][.precision][$n]s`: `$n` picks the nth
   * argument without consuming one, precision 0 is unlimited, and NULL or missing arguments print `(nil)`. `%%` is a
   * percent sign, and `%c` is the byte whose number the argument spells.
   *
   * Quirks: zeros pad before a sign and never on the right, and stray punctuation inside a conversion is ignored.
   *
   * @throws `ERR_ARGUMENT` for an argument that is no string or number, another conversion,
   * a negative precision, or a format that consumes a 21st argument.
   * @throws `ERR_LIMIT` for more than 20 arguments, or a width above 2^24.
   * @example
   * const line = new WvString();
   * WvString.do_format(line, '%$2s, %-5s|', ['Ada', 'Lovelace']);
   * line.toString(); // 'Lovelace, Ada  |'
   */
  static do_format(output: WvFastString, format: ByteLike, args: readonly WvStringParm[]): void {
    if (!(output instanceof WvFastString)) failType('do_format', 'a WvFastString or WvString', output);
    if (!Array.isArray(args)) failType('do_format', 'an array of arguments', args);
    output.point(formattedBuf('do_format', format, args), 0);
  }

  /** The length in bytes; 0 for NULL. */
  len(): number {
    const source = this.#quickSource();
    return source === null ? this.buf.lengthFrom(this.#start) : lengthOf(source);
  }

  /** `#source`, but a JavaScript string only once: for many questions it is cheaper to encode and measure it. */
  #quickSource(): string | Uint8Array | null {
    if (typeof this.#source !== 'string') return this.#source;
    if (this.#wasAsked) return null;
    this.#wasAsked = true;
    return this.#source;
  }

  /** Whether this is NULL, which differs from empty. */
  isnull(): boolean {
    return this.#buf === NULL_BUF && this.#source === null;
  }

  /** C++'s `!s`: whether this is NULL or empty. */
  not(): boolean {
    return !this.buf.memory[this.buf.base + this.#start];
  }

  /** C++'s `==`. NULL equals only NULL. */
  eq(other: WvStringParm): boolean {
    return this.#equals('eq', other);
  }

  /** C++'s `!=`. */
  ne(other: WvStringParm): boolean {
    return !this.#equals('ne', other);
  }

  /**
   * C++'s `<`: by unsigned bytes, with NULL first.
   *
   * @example
   * new WvString(null).lt(''); // true
   */
  lt(other: WvStringParm): boolean {
    const theirs = borrowParameter('lt', other, 0);
    if (theirs === null || this.isnull()) return theirs !== null;
    const { memory, base } = this.buf;
    const from = base + this.#start;
    const length = this.len();
    const theirLength = cLength(theirs, length + 1);
    const shorter = Math.min(length, theirLength);
    const same = commonPrefix(memory, from, theirs, 0, shorter);
    return same === shorter ? length < theirLength : (memory[from + same] as number) < (theirs[same] as number);
  }

  #equals(fn: string, other: WvStringParm): boolean {
    const text = this.#quickSource();
    if (typeof text === 'string' && typeof other === 'string') return equalTexts(text, other);
    const theirs = borrowParameter(fn, other, 0);
    if (theirs === null || this.isnull()) return theirs === null && this.isnull();
    const source = this.#source;
    const isAlias = source !== null && typeof source !== 'string';
    const memory = isAlias ? source : this.buf.memory;
    const from = isAlias ? 0 : this.#buf.base + this.#start;
    const length = this.len();
    // Our text holds no NUL, so theirs need not be measured: if it ends sooner, it differs there.
    return length <= theirs.length && !theirs[length] && sameBytes(memory, from, theirs, 0, length);
  }

  /**
   * The text and its NUL, or `null`: a *view* to read, which follows this string until it is next given other memory.
   * Bytes that have no terminator give a *copy*.
   */
  cstr(): Uint8Array | null {
    return this.isnull() ? null : this.#terminatedFrom('cstr', this.#start);
  }

  /**
   * C++'s `s + count`: as `cstr()`, from `count` bytes further on.
   *
   * @throws `ERR_BOUNDS` outside the string's memory or past its terminator; `ERR_ARGUMENT` for NULL.
   * @example
   * text(new WvString('charstar').plus(4)); // 'star'
   */
  plus(count: Int64): Uint8Array {
    return this.#terminatedFrom('plus', this.#start + readInteger('plus', count));
  }

  /** C++'s `s - count`: as `plus(-count)`. It reaches back over the bytes that `offset` skipped. */
  minus(count: Int64): Uint8Array {
    return this.#terminatedFrom('minus', this.#start - readInteger('minus', count));
  }

  #terminatedFrom(fn: string, from: number): Uint8Array {
    if (this.isnull()) fail('ERR_ARGUMENT', fn, 'the string is NULL');
    const end = this.#start + this.len();
    if (from < 0 || from > end) fail('ERR_BOUNDS', fn, `byte ${from} is outside a string of ${end}`);
    const data = this.buf.data;
    if (end >= data.length) return copyOf(data, from, end, 1);
    return from === 0 && end + 1 === data.length ? data : data.subarray(from, end + 1);
  }

  /**
   * A string that shares this one's bytes from `count` on, stopping at the terminator. NULL gives NULL.
   *
   * @example
   * new WvString('charstar').offset(99).toString(); // ''
   */
  offset(count: Int64): WvFastString {
    const skipped = Math.min(readSize('offset', count), this.len());
    const rest = new WvFastString();
    rest.point(this.buf, this.#start + skipped);
    return rest;
  }

  /**
   * C's `atoi` of the text; 0 for NULL. Quirk: the value wraps to 32 bits.
   *
   * @example
   * new WvString(' -12 apples').num(); // -12
   */
  num(): number {
    const source = this.#quickSource();
    if (typeof source === 'string' && suitsParseInt(source)) return Number.parseInt(source, 10) | 0;
    // A NUL is no digit, so there is no need to find it first.
    if (source !== null && typeof source !== 'string')
      return source[0] === undefined ? 0 : atoi(source, 0, source.length);
    const from = this.buf.base + this.#start;
    return atoi(this.#buf.memory, from, from + this.len());
  }

  /** This string, unless it is NULL: then `fallback`. */
  ifnull(fallback: WvStringParm): WvFastString {
    if (!this.isnull()) return this;
    return fallback instanceof WvFastString ? fallback : new WvFastString(fallback);
  }

  /**
   * Drops the text for `size + 1` zero bytes of this string's own, to be filled through `WvString.edit`.
   *
   * @throws `ERR_LIMIT` above `MAX_BYTES`.
   */
  setsize(size: Int64): void {
    this.point(zeroedBuf('setsize', size), 0);
  }

  /** The destructor: gives up this string's share of its memory and leaves it NULL. */
  [Symbol.dispose](): void {
    this.unlink();
  }

  [BYTES](): Uint8Array | null {
    if (this.isnull()) return null;
    const { memory, base } = this.buf;
    const from = base + this.#start;
    return readDestination('WvFastString', memory).subarray(from, from + this.len());
  }

  override toJSON(): string | null {
    const from = this.buf.base + this.#start;
    return this.isnull() ? null : decodeUtf8('toString', this.buf.memory, from, from + this.len());
  }

  /** A writable *view* from the text's start to the end of its memory, or `null`. */
  protected get str(): Uint8Array | null {
    if (this.isnull()) return null;
    const data = readDestination('WvFastString', this.buf.data);
    return this.#start === 0 ? data : data.subarray(this.#start);
  }

  /** C++'s `=`, which only `WvString` makes public. */
  protected assign(value: WvStringParm): this {
    this.take(value);
    return this;
  }

  /** Becomes `value`, as the constructor does with a `char *`. */
  protected construct(value: ByteLike | null): void {
    this.take(readBytesOrNull('construct', value));
  }

  /**
   * Points at `str`, a view of `buf.data`, and counts one more link to `buf`. With `null` or `nullbuf` for `buf`,
   * `str` may be any bytes. The previous link is given up.
   *
   * @throws `ERR_BOUNDS` if `str` is not inside `buf.data`.
   */
  protected link(buf: WvStringBuf | null, str: ByteLike | null): void {
    if (buf !== null && !(buf instanceof WvStringBuf)) failType('link', 'a WvStringBuf or null', buf);
    const bytes = readBytesOrNull('link', str);
    if (bytes === null || buf === null || buf === NULL_BUF) {
      this.#alias(bytes);
      return;
    }
    const start = bytes.byteOffset - buf.data.byteOffset;
    if (bytes.buffer !== buf.data.buffer || start < 0 || start >= buf.data.length) {
      fail('ERR_BOUNDS', 'link', `the text is outside the ${buf.data.length} bytes of the buffer`);
    }
    this.point(buf, start);
  }

  /** Gives up the link to `buf` and becomes NULL. */
  protected unlink(): void {
    this.point(NULL_BUF, 0);
  }

  /** New zeroed memory for `size` bytes and a terminator, with no links yet. */
  protected alloc(size: Int64): WvStringBuf {
    return zeroedBuf('alloc', size);
  }

  /** Links to the start of `alloc(size)`. */
  protected newbuf(size: Int64): void {
    this.point(this.alloc(size), 0);
  }

  /** @internal */
  protected point(buf: WvStringBuf, start: number): void {
    if (this.#buf !== NULL_BUF) this.#buf.links--;
    if (buf !== NULL_BUF) buf.links++;
    this.#buf = buf;
    this.#start = start;
    this.#source = null;
  }

  /** @internal Becomes `value`, with no copy unless it is a number. */
  protected take(value: WvStringParm): void {
    if (typeof value === 'string') this.#alias(value);
    else if (typeof value !== 'object') this.point(bufOf('WvFastString', value), 0);
    else if (value instanceof WvFastString) this.point(value.buf, value.start);
    else this.#alias(readBytesOrNull('WvFastString', value));
  }

  #alias(source: string | Uint8Array | null): void {
    if (this.#buf !== NULL_BUF) this.point(NULL_BUF, 0);
    this.#source = source;
  }

  #makeBuf(source: string | Uint8Array): WvStringBuf {
    // Not borrowed: a caller may hold the scratch memory while it asks for this string's bytes.
    const bytes = typeof source === 'string' ? keepBytes('WvFastString', source) : source;
    const buf = bytes === source ? writableBuf(bytes) : copiedBuf('WvFastString', bytes, 0, bytes.length);
    buf.borrowed = true;
    this.point(buf, 0);
    return buf;
  }

  /** @internal Whether `value` has memory that a `WvString` may share. */
  protected static isShareable(value: WvStringParm): boolean {
    return value instanceof WvFastString && !value.buf.borrowed;
  }

  /** The shared memory. */
  protected get buf(): WvStringBuf {
    return this.#source === null ? this.#buf : this.#makeBuf(this.#source);
  }
  protected set buf(buf: WvStringBuf) {
    this.#buf = buf;
    this.#source = null;
  }

  /** @internal How far into `buf` the text starts. */
  protected get start(): number {
    return this.#start;
  }
}

function zeroedBuf(fn: string, size: Int64): WvStringBuf {
  const length = readSize(fn, size);
  checkLimit(fn, 'a size', length, MAX_BYTES);
  const buf = writableBuf(allocate(fn, length + 1));
  buf.size = length;
  return buf;
}

function isPlainText(value: WvStringParm): value is string | Uint8Array {
  return typeof value === 'string' || (isBytes(value) && value[0] !== undefined);
}

/** Whether `parseInt` reads `text` as C does: it has no leading space, of which JavaScript knows more, and is exact. */
function suitsParseInt(text: string): boolean {
  const first = text.charCodeAt(0);
  return first > 0x20 && first < 0x80 && text.length <= 15;
}

function lengthOf(source: string | Uint8Array): number {
  if (typeof source === 'string') return measureCString('len', source);
  // An array whose memory has been taken away has no first byte.
  return source[0] === undefined ? 0 : cLength(source);
}

/** New memory with a copy of `value`. */
export function bufOf(fn: string, value: WvStringParm): WvStringBuf {
  const bytes = borrowParameter(fn, value, 0);
  return bytes ? copiedBuf(fn, bytes, 0, bytes.length) : NULL_BUF;
}
