import { decodeUtf8 } from '../bytes/decode.js';
import { type Conversion, LEFT, type PrintFormat, ZERO } from './parse-format.js';

// A text of JavaScript strings and small integers is quickest joined by the engine, with no bytes between. Anything
// else is declined with `undefined`, bad arguments too, and goes the way of the bytes, which must give the same text.

// These keep the result far below every limit.
const MOST_CONVERSIONS = 32;
const LONGEST_STRING = 0x100000;
const WIDEST = 64;

const SPACES = /* @__PURE__ */ Array.from({ length: WIDEST + 1 }, (_, count) => ' '.repeat(count));
const ZEROS = /* @__PURE__ */ Array.from({ length: WIDEST + 1 }, (_, count) => '0'.repeat(count));

/** The text of a format, if it and its arguments are simple enough. */
export function joinText(format: PrintFormat, args: readonly unknown[]): string | undefined {
  format.texts ??= literalTexts(format);
  const { conversions, texts } = format;
  if (texts.length === 0 || !Array.isArray(args) || args.length < format.argumentCount) return undefined;
  let result = texts[0];
  for (let i = 0; i < conversions.length; i++) {
    const conversion = conversions[i];
    const { letter, argument } = conversion;
    const piece =
      letter === 0x73
        ? stringPiece(conversion, args)
        : letter === 0x25
          ? '%'
          : integerPiece(conversion, args[argument]);
    if (piece === undefined) return undefined;
    result += piece;
    if (texts[i + 1].length > 0) result += texts[i + 1];
  }
  // A NUL would have ended its string. One search of the whole costs less than one of each.
  return result.indexOf('\0') < 0 ? result : undefined;
}

/** The literal texts of a format; none if it cannot be joined. */
function literalTexts({ conversions, literals, after }: PrintFormat): string[] {
  if (conversions.length > MOST_CONVERSIONS || !conversions.every(isJoinable)) return [];
  // Measured on V8: more numbers than this, with no string among them, are quicker as bytes.
  if (conversions.length > 2 && conversions.every(({ kind }) => kind !== 'string')) return [];
  const bytes = Uint8Array.from({ length: 4 * literals.length }, (_, i) => literals[i >> 2] >> (8 * i));
  let start = 0;
  const texts = [...conversions.map(({ before }) => before), after].map((length) => {
    const text = decodeUtf8('format', bytes, start, start + length);
    start += (length + 3) & -4;
    return text;
  });
  // A broken character could be completed by what follows an empty field.
  return texts.some((text) => text.includes('\ufffd')) ? [] : texts;
}

function isJoinable({ letter, flags, width, precision, bits, widthArgument, precisionArgument }: Conversion): boolean {
  if (width > WIDEST || widthArgument >= 0 || (flags !== 0 && flags !== LEFT && flags !== ZERO)) return false;
  return (
    letter === 0x73 ||
    ('duc%'.includes(String.fromCharCode(letter)) && bits >= 32 && precision < 0 && precisionArgument < 0)
  );
}

function stringPiece(conversion: Conversion, args: readonly unknown[]): string | undefined {
  const value = args[conversion.argument];
  const precision = conversion.precisionArgument < 0 ? conversion.precision : args[conversion.precisionArgument];
  if (typeof value !== 'string' || typeof precision !== 'number' || (precision | 0) !== precision) return undefined;
  if (precision < 0 && conversion.width === 0) {
    return value.length <= LONGEST_STRING && (value as { isWellFormed?(): boolean }).isWellFormed?.()
      ? value
      : undefined;
  }
  // Widths and precisions count bytes, which only in ASCII are characters.
  const length = precision >= 0 && precision < value.length ? precision : value.length;
  if (length > WIDEST) return undefined;
  for (let i = 0; i < length; i++) if ((value.charCodeAt(i) - 1) >>> 0 >= 0x7f) return undefined;
  return pad(length < value.length ? value.slice(0, length) : value, conversion);
}

function integerPiece(conversion: Conversion, value: unknown): string | undefined {
  if (typeof value !== 'number' || (value | 0) !== value) return undefined;
  const { letter, flags, width } = conversion;
  if (letter === 0x63) return value >>> 0 < 0x80 ? pad(String.fromCharCode(value), conversion) : undefined;
  if (value < 0 && (letter === 0x75 || flags === ZERO)) return undefined;
  const digits = `${value | 0}`;
  return flags === ZERO && digits.length < width ? ZEROS[width - digits.length] + digits : pad(digits, conversion);
}

function pad(text: string, { width, flags }: Conversion): string {
  if (text.length >= width) return text;
  return flags === LEFT ? text + SPACES[width - text.length] : SPACES[width - text.length] + text;
}
