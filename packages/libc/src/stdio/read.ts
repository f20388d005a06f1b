import type { ByteLike, Char, Int64 } from '@charstar/core';
import { checkBounds, copyBytes, readDestination, readSize, scanStream } from '@charstar/core/dialect';
import { EBADF } from '../errno/codes.js';
import { errno } from '../errno/errno.js';
import type { ScanArguments, ScanFormat, ScanTarget } from '../formats/scan.js';
import { type FILE, readInput, readStream } from '../streams/stream.js';
import { readByte } from '../string/arguments.js';
import { EOF } from './eof.js';

/**
 * The next byte of `stream`, from 0 to 255; or `EOF` at its end or on an error.
 *
 * @example
 * fgetc(fmemopen('é', 2, 'r')!); // 195
 */
export function fgetc(stream: FILE): number {
  return nextByte('fgetc', stream);
}

/** The same as {@link fgetc}. */
export function getc(stream: FILE): number {
  return nextByte('getc', stream);
}

/**
 * Makes `c` the next byte that `stream` gives, and returns it. Any number of bytes may be pushed back. `EOF` is
 * returned and changes nothing.
 *
 * @example
 * const stream = fmemopen('b', 1, 'r')!;
 * ungetc('a', stream); // 97
 * [fgetc(stream), fgetc(stream)]; // [97, 98]
 */
export function ungetc(c: Char, stream: FILE): number {
  const byte = readByte('ungetc', c);
  const input = readInput('ungetc', stream);
  if (c === EOF || !readStream('ungetc', stream).output.flush()) return EOF;
  input.pushBack(byte);
  return byte;
}

/**
 * Reads up to `nmemb` items of `size` bytes into `ptr`, and returns how many whole ones it got. Fewer mean the end of
 * the stream or an error.
 *
 * @throws `ERR_BOUNDS` if `ptr` cannot hold them all.
 * @example
 * fread(new Uint8Array(8), 2, 4, fmemopen('abcde', 5, 'r')!); // 2
 */
export function fread(ptr: Uint8Array, size: Int64, nmemb: Int64, stream: FILE): number {
  const itemSize = readSize('fread', size);
  const wanted = itemSize * readSize('fread', nmemb);
  checkBounds('fread', wanted, readDestination('fread', ptr).length);
  const input = readInput('fread', stream);
  let length = 0;
  while (length < wanted && (input.start < input.end || input.fill())) {
    const count = Math.min(wanted - length, input.end - input.start);
    copyBytes(ptr, length, input.bytes, input.start, input.start + count);
    input.start += count;
    length += count;
  }
  return length === 0 ? 0 : Math.floor(length / itemSize);
}

/**
 * `sscanf` on a stream, whose NULs are data. It reads no further than it must, and the byte that ends a field stays
 * unread. Quirk: a field that fails to match keeps what it consumed, such as the sign of `-x`.
 *
 * @throws as `sscanf` does, and then consumes nothing.
 * @example
 * const stream = fmemopen('12 34', 5, 'r')!;
 * const number = ref(0);
 * [fscanf(stream, '%d', number), number.value, fgetc(stream)]; // [1, 12, 32]
 */
export function fscanf<F extends ByteLike>(stream: FILE, format: ScanFormat<F>, ...outs: ScanArguments<F>): number {
  return scanFrom('fscanf', stream, format, outs);
}

export function nextByte(fn: string, stream: FILE): number {
  const input = readInput(fn, stream);
  return input.start < input.end || input.fill() ? input.bytes[input.start++] : EOF;
}

export function scanFrom(fn: string, stream: FILE, format: ByteLike, outs: readonly ScanTarget[]): number {
  const input = readInput(fn, stream);
  if (!input.isAllowed) {
    errno.value = EBADF;
    return EOF;
  }
  input.errorCode = 0;
  const count = scanStream(fn, input, format, outs, errno);
  // The scan takes a failed read for the end of the input, where it resets `errno`.
  if (input.errorCode !== 0) errno.value = input.errorCode;
  return count;
}
