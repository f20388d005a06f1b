import { type ByteBuffer, cLength } from '@charstar/core/dialect';
import { bufOf, WvFastString } from './fast-string.js';
import { formattedBuf } from './format.js';
import { borrowParameter, type WvStringParm } from './parameter.js';
import { copiedBuf, copyText, lengthened, textEnd, WvStringBuf } from './string-buf.js';

/**
 * A C string, or NULL, that owns its bytes. Copies share them until one is edited.
 * Raw bytes are always copied in. The constructor's arguments are those of `WvFastString`.
 *
 * @example
 * const name = new WvString('ADA');
 * const lower = new WvString(name);
 * strlwr(lower.edit());
 * `${name} ${lower}`; // 'ADA ada'
 */
export class WvString extends WvFastString {
  /** An empty string. Each read gives a new one, so that no caller can change the constant. */
  static get empty(): WvString {
    return new WvString('');
  }

  /** C++'s `=`: shares another string's memory, and copies anything else. Returns this string. */
  override assign(value: WvStringParm): this {
    return super.assign(value);
  }

  /**
   * Appends a value, or with two or more arguments a format as for `do_format`, and returns this string.
   * Appending NULL does nothing, and appending to NULL assigns. A run of appends takes linear time.
   *
   * @example
   * new WvString('port').append('=%05s', 80).toString(); // 'port=00080'
   */
  append(value: WvStringParm, ...args: WvStringParm[]): this {
    const tail = args.length > 0 ? stringOver(formattedBuf('append', value, args)) : value;
    if (this.isnull()) {
      this.assign(tail);
      if (tail !== value) (tail as WvString).unlink();
      return this;
    }
    const bytes = borrowParameter('append', tail, 0);
    if (bytes === null) return this;
    const added = cLength(bytes);
    const { buf } = this;
    const joined = lengthened('append', buf, this.start, added);
    copyText(joined.memory, textEnd(joined) - added, bytes, 0, added);
    if (joined !== buf) this.point(joined, 0);
    return this;
  }

  /** Takes a private copy of the bytes if they are shared. Returns this string. */
  unique(): this {
    if (this.is_unique() || this.isnull()) return this;
    const from = this.buf.base + this.start;
    this.point(copiedBuf('unique', this.buf.memory, from, from + this.len()), 0);
    return this;
  }

  /**
   * Whether no other string shares the bytes. NULL is never unique. JavaScript runs no destructors, so a copy that
   * was dropped without being disposed of or reassigned still counts.
   */
  is_unique(): boolean {
    return this.buf.links === 1 && !this.buf.borrowed;
  }

  /**
   * Calls `unique()` and returns a writable, terminated *view*, or `null`. It holds until this string is next
   * assigned, appended to or resized. As in C++, copies made meanwhile see what is written through it.
   *
   * @example
   * const digits = new WvString();
   * digits.setsize(4);
   * hexify(digits.edit()!, 'Hi', 2);
   * digits.toString(); // '4869'
   */
  edit(): Uint8Array | null {
    return this.unique().str;
  }

  /** Becomes a copy of `other`, as the constructor does. */
  protected copy_constructor(other: WvFastString): void {
    this.take(other);
  }

  /** @internal */
  protected override take(value: WvStringParm | WvStringBuf): void {
    if (value instanceof WvStringBuf) this.point(value, 0);
    else if (WvString.isShareable(value)) super.take(value);
    else this.point(bufOf('WvString', value), 0);
  }
}

function stringOver(buf: WvStringBuf): WvString {
  return new WvString(buf as unknown as WvStringParm);
}

/** A string of `start..end`, up to its first NUL. It saves the `subarray` that the constructor would need. */
export function copyString(fn: string, bytes: Uint8Array, start: number, end: number): WvString {
  return stringOver(copiedBuf(fn, bytes, start, end));
}

/** A string of what `out` holds, up to its first NUL. */
export function builtString(out: ByteBuffer): WvString {
  return copyString(out.caller, out.bytes, 0, out.length);
}
