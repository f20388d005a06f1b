import {
  appendEscaped,
  ByteBuffer,
  cLength,
  copyBytes,
  digitValue,
  EscapeTable,
  findByte,
} from '@charstar/core/dialect';
import { isPrintable } from '../strings/hexdump.js';
import { borrowParameter, type WvStringParm } from '../strings/parameter.js';
import { DirectEncoder } from './direct.js';

const DEFAULT_NASTIES = '\\"';
// The letters for the bytes 7 to 13.
const LETTERS = 'abtnvfr';
const FIRST_LETTERED = 7;
const BACKSLASH = 0x5c;
const LETTER_X = 0x78;

let defaultTable: EscapeTable | undefined;
let escaped: ByteBuffer | undefined;

function tableFor(nasties: WvStringParm): EscapeTable {
  const bytes = borrowParameter('WvBackslashEncoder', nasties, 0);
  const isNasty = new Set(bytes?.subarray(0, cLength(bytes)));
  return new EscapeTable((byte) => {
    if (isNasty.has(byte)) return `\\${String.fromCharCode(byte)}`;
    if (isPrintable(byte)) return null;
    return `\\${LETTERS[byte - FIRST_LETTERED] ?? `x${byte.toString(16).padStart(2, '0')}`}`;
  });
}

/**
 * Escapes bytes as C does. A byte in `nasties` gets a backslash before it; then come `\a\b\f\n\r\t\v`; printable ASCII
 * stays; the rest become `\xhh`. Quirk: unless `nasties` has the backslash, the output may not decode to the input.
 *
 * @example
 * new WvBackslashEncoder().strflushstr('"é"\n').toString(); // '\\"\\xc3\\xa9\\"\\n'
 */
export class WvBackslashEncoder extends DirectEncoder {
  #table: EscapeTable;

  constructor(nasties: WvStringParm = DEFAULT_NASTIES) {
    super(4, new.target === WvBackslashEncoder);
    defaultTable ??= tableFor(DEFAULT_NASTIES);
    this.#table = nasties === DEFAULT_NASTIES ? defaultTable : tableFor(nasties);
  }

  protected override _reset(): boolean {
    return true;
  }

  /** @internal */
  protected fork(): WvBackslashEncoder {
    const fork = new WvBackslashEncoder();
    fork.#table = this.#table;
    return fork;
  }

  /** @internal */
  protected convert(dest: Uint8Array, bytes: Uint8Array, length: number): number {
    escaped ??= new ByteBuffer('WvBackslashEncoder');
    // `dest` has room for the longest escapes, so the buffer never moves away from it.
    const own = escaped.bytes;
    escaped.bytes = dest;
    escaped.length = 0;
    appendEscaped(escaped, bytes, 0, length, this.#table);
    escaped.bytes = own;
    return escaped.length;
  }
}

/**
 * Undoes C escapes: `\a\b\f\n\r\t\v`, `\x` with one or two digits, and `\0` to `\3` with up to three more octal
 * digits, modulo 256. Any other escaped byte stands for itself, and `\x` without a digit stays as it is.
 * Quirk: flushing ends an escape that is under way, but finishing drops it.
 *
 * @example
 * new WvBackslashDecoder().strflushstr('\\x41\\102\\C\\n').toString(); // 'ABC\n'
 */
export class WvBackslashDecoder extends DirectEncoder {
  #state: 'text' | 'backslash' | 'x' | 'digits' = 'text';
  #base = 0;
  #digitsLeft = 0;
  #value = 0;
  #wasCut = false;

  constructor() {
    super(1, new.target === WvBackslashDecoder);
  }

  protected override _reset(): boolean {
    this.#state = 'text';
    this.#wasCut = false;
    return true;
  }

  /** @internal */
  override faultAtEnd(): string | null {
    return this.#wasCut ? 'input ends in the middle of a backslash escape' : null;
  }

  /** @internal */
  protected fork(): WvBackslashDecoder {
    const fork = new WvBackslashDecoder();
    fork.#state = this.#state;
    fork.#base = this.#base;
    fork.#digitsLeft = this.#digitsLeft;
    return fork;
  }

  /** @internal */
  protected override release(dest: Uint8Array, at: number): number {
    return this.#state === 'text' ? at : this.#endEscape(dest, at);
  }

  /** @internal */
  protected convert(dest: Uint8Array, bytes: Uint8Array, length: number): number {
    let written = 0;
    for (let i = 0; i < length; ) {
      const byte = bytes[i] as number;
      if (this.#state === 'text') {
        const backslash = findByte(bytes, BACKSLASH, i, length);
        const end = backslash < 0 ? length : backslash;
        copyBytes(dest, written, bytes, i, end);
        written += end - i;
        i = end + 1;
        if (backslash >= 0) this.#state = 'backslash';
      } else if (this.#state === 'backslash') {
        written = this.#startEscape(dest, written, byte);
        i++;
      } else if (digitValue(byte) < this.#base) {
        this.#state = 'digits';
        this.#value = this.#value * this.#base + digitValue(byte);
        if (--this.#digitsLeft === 0) written = this.#endEscape(dest, written);
        i++;
      } else {
        written = this.#endEscape(dest, written);
      }
    }
    if (length > 0) this.#wasCut = this.#state === 'backslash' || this.#state === 'x';
    return written;
  }

  #startEscape(dest: Uint8Array, at: number, byte: number): number {
    const isHex = byte === LETTER_X;
    if (isHex || digitValue(byte) < 4) {
      this.#state = isHex ? 'x' : 'digits';
      this.#base = isHex ? 16 : 8;
      this.#digitsLeft = isHex ? 2 : 3;
      this.#value = isHex ? 0 : digitValue(byte);
      return at;
    }
    const letter = LETTERS.indexOf(String.fromCharCode(byte));
    dest[at] = letter < 0 ? byte : FIRST_LETTERED + letter;
    this.#state = 'text';
    return at + 1;
  }

  #endEscape(dest: Uint8Array, at: number): number {
    const state = this.#state;
    this.#state = 'text';
    dest[at] = state === 'digits' ? this.#value : BACKSLASH;
    if (state !== 'x') return at + 1;
    dest[at + 1] = LETTER_X;
    return at + 2;
  }
}
