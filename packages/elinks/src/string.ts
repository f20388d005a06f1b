import { BYTES, type ByteLike } from '@charstar/core';
import {
  allocatePooled,
  ByteBuffer,
  ByteString,
  checkBounds,
  checkWritable,
  fail,
  failType,
  Hidden,
  newCString,
  readBytesOrNull,
  readDestination,
  readSize,
} from '@charstar/core/dialect';

const STRING_MAGIC = 0x2e5bf271;
const FIRST_CAPACITY = 127;

const BUFFER: unique symbol = /* @__PURE__ */ Symbol('buffer');
const SOURCE: unique symbol = /* @__PURE__ */ Symbol('source');
const NONE = /* @__PURE__ */ new Hidden(null);
/** Stands for the buffer while the memory is the caller's, which is never written and may have no terminator. */
const BORROWED = /* @__PURE__ */ new Hidden(null);

/**
 * ELinks' `struct string`: a builder with amortised O(1) appends. `new ElinksString()` is the zeroed struct, a NULL
 * string. Appending to it before {@link init_string} or after {@link done_string} throws `ERR_STATE`, and growing it
 * past 2^30 - 1 bytes throws `ERR_LIMIT`. Every append accepts the string itself, or a view of it, as its source.
 *
 * @example
 * const url = init_string(new ElinksString());
 * string_concat(url, 'http://', 'host', ':');
 * add_long_to_string(url, 8080);
 * String(url); // 'http://host:8080'
 */
export class ElinksString extends ByteString {
  /** Marks a string that is ready for use; otherwise 0. */
  magic = 0;
  /** How many bytes are content, NULs included. As in C, lowering it makes the next append start there. */
  length = 0;
  [SOURCE]: Hidden<Uint8Array | null> = NONE;
  [BUFFER]: Hidden<ByteBuffer | null> = NONE;

  /**
   * The memory: the content, a NUL, then spare room. It is a *view* that holds until an append outgrows it.
   * It may lie in a pool that other strings share, as a small `Buffer` does, so never use its `.buffer` whole.
   */
  get source(): Uint8Array | null {
    return this[SOURCE].value;
  }

  set source(source: Uint8Array | null) {
    this[SOURCE] = this[SOURCE].with(source);
  }

  /** The other name of `source`. */
  get csource(): Uint8Array | null {
    return this.source;
  }

  set csource(source: Uint8Array | null) {
    this.source = source;
  }

  /** The content as a *view*, which holds as long as `source` does; `null` without a source. */
  [BYTES](): Uint8Array | null {
    return this.source === null ? null : openToRead('ElinksString', this).view();
  }

  /** Calls {@link done_string}. */
  [Symbol.dispose](): void {
    done_string(this);
  }
}

function checkString(fn: string, string: ElinksString): void {
  if (!(string instanceof ElinksString)) failType(fn, 'an ElinksString', string);
}

const rewrite = (string: ElinksString): void => {
  const { magic, source, length } = string;
  string.magic = magic;
  string.source = source;
  string.length = length;
};

function checkTarget(fn: string, string: ElinksString): void {
  checkString(fn, string);
  checkWritable(fn, string, rewrite);
}

/**
 * The buffer through which to append to `string`, brought in line with the public fields, which a user may change.
 * Reading another argument can open the same string, so read them all before the first write.
 */
export function open(fn: string, string: ElinksString): ByteBuffer {
  const buffer = openToRead(fn, string);
  checkWritable(fn, string, rewrite);
  return string[BUFFER] === BORROWED ? copyOfBorrowed(fn, buffer) : buffer;
}

function copyOfBorrowed(fn: string, { bytes, length }: ByteBuffer): ByteBuffer {
  const own = new ByteBuffer(fn, length);
  own.append(bytes, 0, length);
  return own;
}

/** A string without a buffer of its own must be one from `INIT_STRING`. */
function overBorrowed(fn: string, string: ElinksString): ByteBuffer {
  if (string[BUFFER] !== BORROWED || string.magic !== STRING_MAGIC)
    fail('ERR_STATE', fn, 'the string needs init_string');
  const { source, length } = string;
  const buffer = new ByteBuffer(fn, 0);
  buffer.length = readSize(fn, length);
  checkBounds(fn, buffer.length, source === null ? 0 : readDestination(fn, source).length);
  if (source !== null) buffer.bytes = source;
  return buffer;
}

/** As {@link open}, for a string that stays as it is, and so may be frozen. */
export function openToRead(fn: string, string: ElinksString): ByteBuffer {
  checkString(fn, string);
  const { source, length } = string;
  const buffer = string[BUFFER].value;
  if (buffer === null || source === null || string.magic !== STRING_MAGIC) return overBorrowed(fn, string);
  // A readable terminator shows that `length` is an index, and that the memory is still there.
  if (source !== buffer.bytes || typeof length !== 'number' || source[length] === undefined) follow(fn, buffer, string);
  else buffer.length = length + 0;
  buffer.caller = fn;
  return buffer;
}

/** Makes `buffer` follow the fields of `string`, which the user has changed. */
function follow(fn: string, buffer: ByteBuffer, { source, length }: ElinksString): void {
  const size = readSize(fn, length);
  checkBounds(fn, size + 1, readDestination(fn, source as Uint8Array).length);
  buffer.bytes = source as Uint8Array;
  buffer.length = size;
}

/** Makes what was appended to `buffer` part of `string`. */
export function commit(string: ElinksString, buffer: ByteBuffer): ElinksString {
  if (string[BUFFER] === BORROWED) string[BUFFER] = new Hidden(buffer);
  buffer.terminate();
  if (string.source !== buffer.bytes) string.source = buffer.bytes;
  string.length = buffer.length;
  return string;
}

/** Undoes an append that failed part of the way, and so overwrote the terminator. */
export function rollBack(string: ElinksString): void {
  if (string[BUFFER] !== BORROWED) (string.source as Uint8Array)[string.length] = 0;
}

/**
 * Makes `string` empty and ready for use, in new memory, and returns it.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * String(init_string(new ElinksString())); // ''
 */
export function init_string(string: ElinksString): ElinksString {
  checkTarget('init_string', string);
  const buffer = new ByteBuffer('init_string', FIRST_CAPACITY, allocatePooled);
  string[BUFFER] = new Hidden(buffer);
  string.magic = STRING_MAGIC;
  return commit(string, buffer);
}

/**
 * A string that is a *view* of the first `length` bytes of `s`, NULs included. It never writes there: the first append,
 * which C leaves undefined, moves it to memory of its own. With a length of 0, `s` may be NULL.
 *
 * @throws `ERR_BOUNDS` if `length` is past the end of `s`.
 * @example
 * const line = cstr('GET /index');
 * const method = INIT_STRING(line, 3);
 * String(add_to_string(method, '!')); // 'GET!'
 * text(line); // 'GET /index'
 */
export function INIT_STRING(s: ByteLike | null, length: number): ElinksString {
  const fn = 'INIT_STRING';
  const bytes = readBytesOrNull(fn, s);
  const string = new ElinksString();
  string.length = readSize(fn, length);
  checkBounds(fn, string.length, bytes?.length ?? 0);
  string.source = bytes;
  string.magic = STRING_MAGIC;
  string[BUFFER] = BORROWED;
  return string;
}

/**
 * Zeroes `string`, which then needs {@link init_string} again. It is never required, and may be repeated.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * const line = init_string(new ElinksString());
 * done_string(line);
 * line.source; // null
 * add_crlf_to_string(line); // throws ERR_STATE
 */
export function done_string(string: ElinksString): void {
  checkTarget('done_string', string);
  string[BUFFER] = NONE;
  string.magic = 0;
  string.source = null;
  string.length = 0;
}

/**
 * A terminated *copy* of the content, with no spare room. `string` stays as it is.
 *
 * @throws `ERR_STATE` before {@link init_string}.
 * @example
 * const line = add_to_string(init_string(new ElinksString()), 'hi');
 * Array.from(squeezastring(line)); // [104, 105, 0]
 */
export function squeezastring(string: ElinksString): Uint8Array {
  const { bytes, length } = openToRead('squeezastring', string);
  return newCString('squeezastring', bytes, 0, length);
}
