import { BYTES, type ByteLike, type Char, type Int64, MAX_BYTES } from '@charstar/core';
import {
  allocatePooled,
  ByteString,
  borrowBytes,
  checkBounds,
  checkLimit,
  checkWritable,
  failType,
  Hidden,
  moveBytes,
  readChar,
  readSize,
} from '@charstar/core/dialect';
import { cChars, equalsCString } from './chars.js';

/** The key of a recorder's memory, which the package does not export. */
export const MEMORY: unique symbol = /* @__PURE__ */ Symbol('memory');
const BLOCK: unique symbol = /* @__PURE__ */ Symbol('block');
const SPACE: unique symbol = /* @__PURE__ */ Symbol('space');
const NO_BLOCK = /* @__PURE__ */ new Hidden(/* @__PURE__ */ new Uint8Array(0));
const ZERO = /* @__PURE__ */ new Hidden(0);

/**
 * A fixed block of memory that is filled from its start. It never grows and stores no terminator.
 * As a string, it is what has been recorded. `new cRecorder()` has no space; {@link recorder_c_} makes one that has.
 */
export class cRecorder extends ByteString {
  /** How many bytes have been recorded. */
  pos = 0;
  /** The latest `c_WriteError`, or 0. Neither success nor a reset clears it: assign 0 to do so. */
  err = 0;
  [BLOCK]: Hidden<Uint8Array> = NO_BLOCK;
  [SPACE]: Hidden<number> = ZERO;

  /** How many more bytes fit. */
  get space(): number {
    return this[SPACE].value;
  }

  set space(space: number) {
    this[SPACE] = this[SPACE].with(space);
  }

  get [MEMORY](): Uint8Array {
    return this[BLOCK].value;
  }

  /** What has been recorded, as a *view* that holds until the recorder is rewound and written again. */
  [BYTES](): Uint8Array {
    return recordedBytes('cRecorder', this);
  }
}

/** Throws unless `rec` is a recorder whose public fields still describe its memory. */
export function checkReadable(fn: string, rec: unknown): asserts rec is cRecorder {
  if (!(rec instanceof cRecorder)) failType(fn, 'a cRecorder', rec);
  const { pos, space, err } = rec;
  const isSound = isCount(pos) && isCount(space) && Number.isInteger(err) && pos + space <= rec[MEMORY].length;
  if (!isSound) refuseFields(fn, rec);
}

const isCount = (value: number): boolean => Number.isInteger(value) && value >= 0;

function refuseFields(fn: string, rec: cRecorder): void {
  const { pos, space, err } = rec;
  if (!isCount(pos)) failType(fn, "a recorder's pos of 0 or more", pos);
  if (!isCount(space)) failType(fn, "a recorder's space of 0 or more", space);
  if (!Number.isInteger(err)) failType(fn, "an integer as a recorder's err", err);
  checkBounds(fn, pos + space, rec[MEMORY].length);
}

const rewrite = (rec: cRecorder): void => {
  const { pos, space, err } = rec;
  rec.pos = pos;
  rec.space = space;
  rec.err = err;
};

/** As {@link checkReadable}, for a recorder that the call may change. */
export function checkRecorder(fn: string, rec: unknown): asserts rec is cRecorder {
  checkReadable(fn, rec);
  checkWritable(fn, rec, rewrite);
}

/** A *view* of what `rec` has recorded. */
export function recordedBytes(fn: string, rec: unknown): Uint8Array {
  checkReadable(fn, rec);
  return rec[MEMORY].subarray(0, rec.pos);
}

/** Moves the position by `count` bytes, forwards or back. */
export function advance(rec: cRecorder, count: number): void {
  rec.pos += count;
  rec.space -= count;
}

/** Appends all of `bytes[start..end]`, which may lie in the recorder's own memory, or nothing. */
export function record(rec: cRecorder, bytes: Uint8Array, start: number, end: number): boolean {
  if (end - start > rec.space) return false;
  moveBytes(rec[MEMORY], rec.pos, bytes, start, end);
  advance(rec, end - start);
  return true;
}

/** Appends `byte` if it fits. */
export function recordByte(rec: cRecorder, byte: number): boolean {
  if (rec.space === 0) return false;
  rec[MEMORY][rec.pos] = byte;
  advance(rec, 1);
  return true;
}

/** Appends all of `text`, which is ASCII, or nothing. */
export function recordAscii(rec: cRecorder, text: string): boolean {
  if (text.length > rec.space) return false;
  const { pos, [MEMORY]: memory } = rec;
  for (let i = 0; i < text.length; i++) memory[pos + i] = text.charCodeAt(i);
  advance(rec, text.length);
  return true;
}

/**
 * Makes an empty recorder of `size` bytes. A small one lies in a pool that other strings share, as a small `Buffer`
 * does, so never use the `.buffer` of its views whole.
 *
 * @throws `ERR_ARGUMENT` for a negative or fractional size, and `ERR_LIMIT` past `MAX_BYTES`.
 * @example
 * recorder_c_(64).space; // 64
 */
export function recorder_c_(size: Int64): cRecorder {
  const rec = new cRecorder();
  rec.space = readSize('recorder_c_', size);
  checkLimit('recorder_c_', 'a size', rec.space, MAX_BYTES);
  rec[BLOCK] = new Hidden(allocatePooled('recorder_c_', rec.space));
  return rec;
}

/**
 * Appends all of `chars`, NULs too. Without room it appends nothing, returns false and leaves `err` alone.
 *
 * @example
 * const rec = recorder_c_(4);
 * record_chars_c(rec, 'fig'); // true
 * record_chars_c(rec, 'fig'); // false
 */
export function record_chars_c(rec: cRecorder, chars: ByteLike): boolean {
  const bytes = borrowBytes('record_chars_c', chars, 0);
  checkRecorder('record_chars_c', rec);
  return record(rec, bytes, 0, bytes.length);
}

/**
 * Appends one byte. Without room it returns false and leaves `err` alone.
 *
 * @example
 * record_char_c(recorder_c_(1), '!'); // true
 */
export function record_char_c(rec: cRecorder, c: Char): boolean {
  checkRecorder('record_char_c', rec);
  return recordByte(rec, readChar('record_char_c', c));
}

/**
 * Rewinds `rec` to its start. `err` stays as it is.
 *
 * @example
 * const rec = recorder_c_(8);
 * record_chars_c(rec, 'fig');
 * reset_recorder_c(rec);
 * [rec.pos, rec.space]; // [0, 8]
 */
export function reset_recorder_c(rec: cRecorder): void {
  checkRecorder('reset_recorder_c', rec);
  advance(rec, -rec.pos);
}

/**
 * What has been recorded, as a *view* that holds until the recorder is rewound and written again.
 *
 * @example
 * const rec = recorder_c_(8);
 * record_chars_c(rec, 'fig');
 * recorded_chars_c(rec).toString(); // 'fig'
 */
export function recorded_chars_c(rec: cRecorder): cChars {
  return new cChars(recordedBytes('recorded_chars_c', rec));
}

/**
 * Whether all that has been recorded equals the C string `cstr`.
 *
 * @example
 * recorded_is_c(recorder_c_(8), ''); // true
 */
export function recorded_is_c(rec: cRecorder, cstr: ByteLike): boolean {
  return equalsCString('recorded_is_c', recordedBytes('recorded_is_c', rec), cstr);
}
