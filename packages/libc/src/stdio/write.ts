import type { ByteLike, Char, FormatArgument, Int64 } from '@charstar/core';
import { borrowBytes, byteAt, cLength, formatBytes, readSize } from '@charstar/core/dialect';
import { describeErrno } from '../errno/strerror.js';
import type { PrintArguments, PrintFormat } from '../formats/print.js';
import { type FILE, readStream } from '../streams/stream.js';
import { borrowBlock, readByte } from '../string/arguments.js';
import { EOF } from './eof.js';

const oneByte = /* @__PURE__ */ new Uint8Array(1);

/**
 * Writes the byte `c`, and returns it, or `EOF` on an error. A stream holds bytes back, so an error may show only at a
 * later write, at `fflush` or at `fclose`.
 *
 * @example
 * fputc('a', fmemopen(null, 8, 'w')!); // 97
 */
export function fputc(c: Char, stream: FILE): number {
  return putByte('fputc', c, stream);
}

/** The same as {@link fputc}. */
export function putc(c: Char, stream: FILE): number {
  return putByte('putc', c, stream);
}

/**
 * Writes `s` without its terminator, and adds no newline. Returns 1, or `EOF` on an error.
 *
 * @example
 * fputs('abc', fmemopen(null, 8, 'w')!); // 1
 */
export function fputs(s: ByteLike, stream: FILE): number {
  return putString('fputs', s, stream) === EOF ? EOF : 1;
}

/**
 * Writes `nmemb` items of `size` bytes, NULs too, and returns how many whole ones it wrote. Fewer mean an error.
 *
 * @throws `ERR_BOUNDS` if `ptr` does not hold them all.
 * @example
 * fwrite('a\0b\0', 2, 2, fmemopen(null, 8, 'w')!); // 2
 */
export function fwrite(ptr: ByteLike, size: Int64, nmemb: Int64, stream: FILE): number {
  const itemSize = readSize('fwrite', size);
  const length = itemSize * readSize('fwrite', nmemb);
  const bytes = borrowBlock('fwrite', ptr, 0, length);
  const written = readStream('fwrite', stream).write(bytes, length);
  return written === 0 ? 0 : Math.floor(written / itemSize);
}

/**
 * Writes the text that `snprintf` would make, and returns its length, or -1 on an error.
 *
 * @throws `ERR_ARGUMENT` and `ERR_LIMIT` as `snprintf` does, and then writes nothing.
 * @example
 * fprintf(fmemopen(null, 16, 'w')!, '%5.1f%%\n', 99.5); // 7
 */
export function fprintf<F extends ByteLike>(stream: FILE, format: PrintFormat<F>, ...args: PrintArguments<F>): number {
  return printTo('fprintf', stream, format, args);
}

/** {@link fprintf} with its arguments in an array. */
export function vfprintf<F extends ByteLike>(
  stream: FILE,
  format: PrintFormat<F>,
  args: Readonly<PrintArguments<F>>,
): number {
  return printTo('vfprintf', stream, format, args);
}

export function putByte(fn: string, c: Char, stream: FILE): number {
  const byte = readByte(fn, c);
  oneByte[0] = byte;
  return readStream(fn, stream).write(oneByte, 1) === 1 ? byte : EOF;
}

export function putLine(s: ByteLike, stream: FILE): number {
  const length = putString('puts', s, stream);
  return length === EOF || putByte('puts', 0x0a, stream) === EOF ? EOF : length + 1;
}

export function putError(s: ByteLike | null, stream: FILE): void {
  const hasPrefix = s !== null && byteAt(borrowBytes('perror', s, 0, 1), 0) !== 0;
  printTo('perror', stream, hasPrefix ? '%s: %m\n' : '%m\n', [s]);
}

export function printTo(fn: string, stream: FILE, format: ByteLike, args: readonly FormatArgument[]): number {
  const { bytes, length } = formatBytes(fn, format, args, describeErrno);
  const open = readStream(fn, stream);
  return open.output.check() && open.write(bytes, length) === length ? length : EOF;
}

function putString(fn: string, s: ByteLike, stream: FILE): number {
  const bytes = borrowBytes(fn, s, 0);
  const length = cLength(bytes);
  return readStream(fn, stream).write(bytes, length) === length ? length : EOF;
}
