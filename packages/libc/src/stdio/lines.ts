import { type Char, type Int64, MAX_BYTES, type Ref } from '@charstar/core';
import {
  allocate,
  checkBounds,
  checkLimit,
  checkRef,
  copyBytes,
  findByte,
  readDestination,
  readInteger,
  readSize,
} from '@charstar/core/dialect';
import { EINVAL } from '../errno/codes.js';
import { errno } from '../errno/errno.js';
import type { Input } from '../streams/input.js';
import { type FILE, readInput, readStream } from '../streams/stream.js';
import { readByte } from '../string/arguments.js';
import { EOF } from './eof.js';

const NEWLINE = 0x0a;
// Measured on Node 20.
const SHORT_LINE = 48;
// The size of the array that `getline` starts with.
const FIRST_SIZE = 120;

/**
 * Reads a line, with its newline, into `s`, and terminates it. A line of more than `size - 1` bytes comes in pieces.
 *
 * @returns `s`; or `null` on an error, or if the stream ended before any byte.
 * @throws `ERR_BOUNDS` if `size` is past the end of `s`.
 * @example
 * const stream = fmemopen('one\ntwo', 7, 'r')!;
 * const line = cstr('', 80);
 * text(fgets(line, line.length, stream)); // 'one\n'
 * text(fgets(line, line.length, stream)); // 'two'
 * fgets(line, line.length, stream); // null
 */
export function fgets(s: Uint8Array, size: Int64, stream: FILE): Uint8Array | null {
  const room = readInteger('fgets', size) - 1;
  checkBounds('fgets', room + 1, readDestination('fgets', s).length);
  const input = readInput('fgets', stream);
  if (room < 0) return null;
  // Lines that follow each other are mostly alike, and for a short one a single pass beats a search and a copy.
  let length = input.lastLineLength <= SHORT_LINE ? copyLineHead(s, Math.min(room, SHORT_LINE), input) : 0;
  while (length < room && (length === 0 || s[length - 1] !== NEWLINE)) {
    if (input.start === input.end && !input.fill()) {
      if (length === 0 || !input.atEnd) return null;
      break;
    }
    const { bytes, start } = input;
    const end = Math.min(input.end, start + room - length);
    // A search that may run to the buffer's end is quicker, and once for each line it stays linear.
    const newline = findByte(bytes, NEWLINE, start, start > 0 && bytes[start - 1] === NEWLINE ? input.end : end);
    input.start = newline >= 0 && newline < end ? newline + 1 : end;
    copyBytes(s, length, bytes, start, input.start);
    length += input.start - start;
  }
  input.lastLineLength = length;
  s[length] = 0;
  return s;
}

/** Consumes up to `most` bytes that have been read ahead, stopping after a newline, and returns how many it copied. */
function copyLineHead(dest: Uint8Array, most: number, input: Input): number {
  const { bytes, start } = input;
  const limit = Math.min(most, input.end - start);
  let count = 0;
  while (count < limit) {
    const byte = bytes[start + count] as number;
    dest[count++] = byte;
    if (byte === NEWLINE) break;
  }
  input.start = start + count;
  return count;
}

/**
 * Reads a whole line, with its newline, into the array in `lineptr`, and terminates it. `n` holds that array's size.
 * If the array is `null` or too small, a larger one replaces it, so the next call may overwrite or replace the line.
 *
 * @returns the line's length, which counts any NULs in it; or -1 at the end of the stream or on an error.
 * @throws `ERR_BOUNDS` if `n` is past the end of the array.
 * @throws `ERR_LIMIT` for a line of more than 2^30 - 1 bytes, which stays unread.
 * @example
 * const line = ref<Uint8Array | null>(null);
 * getline(line, ref(0), fmemopen('one\ntwo', 7, 'r')!); // 4
 * text(line.value); // 'one\n'
 */
export function getline(lineptr: Ref<Uint8Array | null>, n: Ref<number>, stream: FILE): number {
  return readRecord('getline', lineptr, n, NEWLINE, stream);
}

/**
 * As {@link getline}, but a line ends at the byte `delim`.
 *
 * @throws `ERR_BOUNDS` and `ERR_LIMIT` as {@link getline} does.
 * @example
 * getdelim(ref(null), ref(0), 0, fmemopen('a.txt\0b.txt', 11, 'r')!); // 6
 */
export function getdelim(lineptr: Ref<Uint8Array | null>, n: Ref<number>, delim: Char, stream: FILE): number {
  return readRecord('getdelim', lineptr, n, readByte('getdelim', delim), stream);
}

function readRecord(fn: string, line: Ref<Uint8Array | null>, size: Ref<number>, delim: number, stream: FILE): number {
  const input = readInput(fn, stream);
  if (line === null || size === null) {
    errno.value = EINVAL;
    return EOF;
  }
  checkRef(fn, line);
  checkRef(fn, size);
  let dest = line.value;
  const given = dest === null ? 0 : readSize(fn, size.value);
  if (dest !== null) checkBounds(fn, given, readDestination(fn, dest).length);
  if (readStream(fn, stream).failed) return EOF;
  const length = bufferRecord(input, delim);
  checkLimit(fn, 'a line length', length, MAX_BYTES);
  if (dest === null || length >= given) {
    const usual = given || FIRST_SIZE;
    dest = allocate(fn, length < usual ? usual : Math.max(length + 1, Math.min(2 * usual, MAX_BYTES)));
    line.value = dest;
    size.value = dest.length;
  }
  if (length === 0) return EOF;
  copyBytes(dest, 0, input.bytes, input.start, input.start + length);
  dest[length] = 0;
  input.start += length;
  return length;
}

/** Reads ahead to the next `delim` or the end, and returns the record's length. It consumes nothing. */
function bufferRecord(input: Input, delim: number): number {
  for (let searched = 0; ; ) {
    const index = findByte(input.bytes, delim, input.start + searched, input.end);
    if (index >= 0) return index + 1 - input.start;
    searched = input.end - input.start;
    if (!input.fill()) return searched;
  }
}
