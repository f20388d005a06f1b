import { encodeShort, stageUtf8 } from '../../bytes/encode.js';
import { SHORT_TEXT, writeShortText } from '../../short-text.js';
import { stageBytes, stageWords } from './stage.js';

// Each of these writes `%s`, cut to `precision` bytes unless that is -1, and returns the index after it. It declines a
// long string with -1. It may write up to 1 KiB past `start`.

const bytes = stageBytes;
const words = stageWords;
const set = /* @__PURE__ */ (() => Uint8Array.prototype.set)();
const memory = { bytes, words };

// Measured on V8. Between these sizes it is quickest to copy a whole array, and then look for its terminator.
const SHORTEST_SET = 24;
const LONGEST_SET = 512;
// Of a larger array, a loop takes this many bytes.
const LONGEST_LOOP = 96;

export function stageText(start: number, text: string, precision: number): number {
  const end = writeShortText(memory, start, text, precision);
  return end >= 0 ? end : stageEncoded(start, text, precision);
}

function stageEncoded(start: number, text: string, precision: number): number {
  if (text.length > SHORT_TEXT) return text.length > LONGEST_SET ? -1 : stageCString(start, stageUtf8(text), precision);
  const length = encodeShort(text, bytes, start) - start;
  return findEnd(start, precision >= 0 && precision < length ? precision : length);
}

export function stageCString(start: number, text: Uint8Array, precision: number): number {
  const length = precision >= 0 && precision < text.length ? precision : text.length | 0;
  if (length >= SHORTEST_SET && text.length <= LONGEST_SET) {
    set.call(bytes, text, start);
    return findEnd(start, length);
  }
  // Probably long, and a wrong guess costs only time.
  if (length > LONGEST_LOOP && text[LONGEST_LOOP] !== 0) return -1;
  let i = 0;
  for (; i < length - 3; i += 4) {
    const word = text[i] | (text[i + 1] << 8) | (text[i + 2] << 16) | (text[i + 3] << 24);
    words.setInt32(start + i, word, true);
    const nul = findNul(word);
    if (nul >= 0) return start + i + nul;
    if (i >= LONGEST_LOOP) return -1;
  }
  for (; i < length && text[i] !== 0; i++) bytes[start + i] = text[i];
  return start + i;
}

/** The index of the first NUL among `length` staged bytes, or the index after them. */
function findEnd(start: number, length: number): number {
  bytes[start + length] = 0;
  for (let at = start; ; at += 4) {
    const nul = findNul(words.getInt32(at, true));
    if (nul >= 0) return at + nul;
  }
}

/** Which byte of a little-endian `word` is its first zero, or -1. */
function findNul(word: number): number {
  // The top bit of the first zero byte, and perhaps of later ones.
  const zeros = (word - 0x01010101) & ~word & 0x80808080;
  return zeros === 0 ? -1 : (31 - Math.clz32(zeros & -zeros)) >> 3;
}
