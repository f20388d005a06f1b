import { flushAll } from '../streams/pending.js';
import { type FILE, readStream } from '../streams/stream.js';
import { EOF } from './eof.js';

/**
 * Flushes and closes `stream`. Returns 0, or `EOF` with the reason in `errno`; the stream is closed either way. Closing
 * a standard stream leaves its descriptor open for the runtime.
 *
 * @throws `ERR_STATE` if it is closed already, as every stream function does.
 * @example
 * const stream = fmemopen('abc', 3, 'r')!;
 * fclose(stream); // 0
 * fgetc(stream); // throws ERR_STATE
 */
export function fclose(stream: FILE): number {
  return readStream('fclose', stream).close() ? 0 : EOF;
}

/**
 * Writes the bytes that `stream` holds back; with `null`, those of every stream. A file that is being read forgets what
 * it read ahead. Returns 0, or `EOF` with the reason in `errno`.
 *
 * @example
 * fflush(stdout); // 0
 */
export function fflush(stream: FILE | null): number {
  if (stream === null) return flushAll() ? 0 : EOF;
  const { input, output } = readStream('fflush', stream);
  if (!output.flush()) return EOF;
  input.giveBack();
  return 0;
}

/**
 * Whether a read has met the end of `stream`. Quirk: it is still false after reading exactly the last byte.
 *
 * @example
 * const stream = fmemopen('a', 1, 'r')!;
 * [fgetc(stream), feof(stream), fgetc(stream), feof(stream)]; // [97, false, -1, true]
 */
export function feof(stream: FILE): boolean {
  return readStream('feof', stream).input.atEnd;
}

/**
 * Whether a read or a write on `stream` has failed.
 *
 * @example
 * const stream = fmemopen('a', 1, 'r')!;
 * [fputc('b', stream), ferror(stream)]; // [-1, true]
 */
export function ferror(stream: FILE): boolean {
  return readStream('ferror', stream).failed;
}

/** Makes {@link feof} and {@link ferror} false again, so that a file that has grown can be read further. */
export function clearerr(stream: FILE): void {
  const { input, output } = readStream('clearerr', stream);
  input.atEnd = false;
  input.failed = false;
  output.failed = false;
}
