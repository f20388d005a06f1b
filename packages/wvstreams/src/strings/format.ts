import type { ByteLike } from '@charstar/core';
import {
  borrowBytes,
  checkLimit,
  cLength,
  decodeUtf8,
  FormatCache,
  failArgument,
  isByteLike,
  readBytesOrNull,
} from '@charstar/core/dialect';
import { atoi, fits64Bits, printNumber, type WvStringParm } from './parameter.js';
import { type Conversion, MAX_ARGUMENTS, parseFormat } from './parse-format.js';
import { copyText, lengthened, textBuf, textEnd, type WvStringBuf } from './string-buf.js';

const LONGEST_QUOTED = 40;

const formats = /* @__PURE__ */ new FormatCache(parseFormat);

function withBytes(fn: string, buf: WvStringBuf, bytes: Uint8Array, length: number): WvStringBuf {
  const longer = lengthened(fn, buf, 0, length);
  copyText(longer.memory, textEnd(longer) - length, bytes, 0, length);
  return longer;
}

function withRun(fn: string, buf: WvStringBuf, byte: number, count: number): WvStringBuf {
  if (count <= 0) return buf;
  const longer = lengthened(fn, buf, 0, count);
  longer.memory.fill(byte, textEnd(longer) - count, textEnd(longer));
  return longer;
}

function withField(
  fn: string,
  buf: WvStringBuf,
  bytes: Uint8Array,
  { padding, width, precision }: Conversion,
): WvStringBuf {
  const length = cLength(bytes, precision || bytes.length);
  const padded = withRun(fn, buf, padding, width - length);
  return withRun(fn, withBytes(fn, padded, bytes, length), padding, -width - length);
}

function isPrintable(value: WvStringParm): boolean {
  return (
    typeof value === 'number' || value === null || (typeof value === 'bigint' ? fits64Bits(value) : isByteLike(value))
  );
}

function refuseArgument(fn: string, pieces: (Uint8Array | Conversion)[], index: number, value: unknown): never {
  const user = pieces.find((piece): piece is Conversion => 'argument' in piece && piece.argument === index);
  const conversion = user
    ? decodeUtf8(fn, user.spelling, 0, Math.min(user.spelling.length, LONGEST_QUOTED))
    : 'no conversion';
  failArgument(fn, index + 1, conversion, 'a string, bytes, a number of up to 64 bits, or null', value);
}

/** Renders a WvStreams format into new string memory. */
export function formattedBuf(fn: string, format: WvStringParm, args: readonly WvStringParm[]): WvStringBuf {
  checkLimit(fn, 'an argument count', args.length, MAX_ARGUMENTS);
  const pieces = formats.get(fn, printNumber(fn, format) as ByteLike);
  // String objects run their owners' code, so all are read before any shared memory is in use.
  const texts = new Array<string | Uint8Array | null>(args.length);
  for (let index = 0; index < args.length; index++) {
    const argument = args[index] as WvStringParm;
    if (!isPrintable(argument)) refuseArgument(fn, pieces, index, argument);
    const value = printNumber(fn, argument);
    texts[index] = typeof value === 'string' ? value : readBytesOrNull(fn, value);
  }
  let buf = textBuf(fn, 0);
  for (const piece of pieces) {
    if (piece instanceof Uint8Array) {
      buf = withBytes(fn, buf, piece, piece.length);
      continue;
    }
    const bytes = borrowBytes(fn, texts[piece.argument] ?? '(nil)', 0);
    if (!piece.isCharacter) {
      buf = withField(fn, buf, bytes, piece);
      continue;
    }
    const byte = atoi(bytes, 0, bytes.length) & 0xff;
    if (byte === 0) break;
    buf = withRun(fn, buf, byte, 1);
  }
  return buf;
}
