import { BYTES, type ByteLike } from '@charstar/core';
import {
  ByteString,
  borrowBytesOrNull,
  checkBounds,
  checkWritable,
  contentLength,
  fail,
  failType,
  Hidden,
  isByteLike,
  isBytes,
  readContent,
  readDestination,
} from '@charstar/core/dialect';

// `start` is kept as memory and an offset, because a `subarray` for each clone would allocate.
export const MEMORY: unique symbol = /* @__PURE__ */ Symbol('memory');
export const OFFSET: unique symbol = /* @__PURE__ */ Symbol('offset');
const NO_MEMORY = /* @__PURE__ */ new Hidden(null);
const ZERO = /* @__PURE__ */ new Hidden(0);

const rewrite = (descriptor: StringDescr_T): void => {
  const { length } = descriptor;
  descriptor.length = length;
};

/**
 * Describes a string by its start and its length. It does not own that memory: later writes show through it and
 * through its clones. NULs are data. `new StringDescr_T()` is the zeroed struct, which is not valid until it is set.
 *
 * @example
 * const line = cstr('GET /');
 * const verb = new StringDescr_T();
 * StringDescr_set(verb, line, 3);
 * line[0] = 0x53;
 * String(verb); // 'SET'
 */
export class StringDescr_T extends ByteString {
  [MEMORY]: Hidden<Uint8Array | null> = NO_MEMORY;
  [OFFSET]: Hidden<number> = ZERO;
  /** How many bytes are described. */
  length = 0;

  /**
   * A *view* from the first described byte to the end of the memory, as a C pointer is; or NULL. The bytes of a
   * JavaScript string may lie in a pool that other strings share, so never use the view's `.buffer` whole.
   */
  get start(): Uint8Array | null {
    const memory = this[MEMORY].value;
    return memory === null || this[OFFSET].value === 0
      ? memory
      : readDestination('start', memory).subarray(this[OFFSET].value);
  }

  set start(memory: Uint8Array | null) {
    this[MEMORY] = this[MEMORY].with(memory);
    this[OFFSET] = ZERO;
  }

  /** The described bytes as a *view*, or `null` if the descriptor is not valid. */
  [BYTES](): Uint8Array | null {
    if (!isValid(this)) return null;
    return readMemory('StringDescr_T', this).subarray(this[OFFSET].value, this[OFFSET].value + this.length);
  }
}

/**
 * A read-only descriptor: a {@link StringDescr_T}, or any other string in its place. A JavaScript string or bare
 * bytes end at their first NUL, and a NULL string object is a descriptor that is not valid.
 */
export type Described = ByteLike;

export function isValid(descriptor: StringDescr_T): boolean {
  return isBytes(descriptor[MEMORY].value) && Number.isInteger(descriptor.length) && descriptor.length >= 0;
}

/** Points the descriptor `dest`, which it checks, at `length` bytes of `memory`. */
export function describe(
  fn: string,
  dest: StringDescr_T,
  memory: Uint8Array | null,
  offset: number,
  length: number,
): void {
  if (!(dest instanceof StringDescr_T)) failType(fn, 'a StringDescr_T', dest);
  checkWritable(fn, dest, rewrite);
  dest[MEMORY] = dest[MEMORY].with(memory);
  dest[OFFSET] = dest[OFFSET].with(offset);
  dest.length = length;
}

/** Reads a `const StringDescr_T *` parameter, valid or not. */
export function readDescriptor(fn: string, value: Described): StringDescr_T {
  return value instanceof StringDescr_T ? value : standIn(fn, value);
}

function checkStandIn(fn: string, value: Described): void {
  if (!isByteLike(value)) failType(fn, 'a StringDescr_T or another string', value);
}

function standIn(fn: string, value: Described): StringDescr_T {
  checkStandIn(fn, value);
  const memory = readContent(fn, value);
  const descriptor = new StringDescr_T();
  describe(fn, descriptor, memory, 0, memory?.length ?? 0);
  return descriptor;
}

/** The memory of a valid descriptor. It is measured at each use, since it can shrink and `length` can be changed. */
export function readMemory(fn: string, descriptor: StringDescr_T): Uint8Array {
  const memory = descriptor[MEMORY].value;
  const { length } = descriptor;
  // A last byte that can be read shows that the memory is still there, and long enough.
  const isSound = isBytes(memory) && Number.isInteger(length) && length > 0;
  return isSound && memory[descriptor[OFFSET].value + length - 1] !== undefined ? memory : checkMemory(fn, descriptor);
}

function failInvalid(fn: string): never {
  fail('ERR_STATE', fn, 'the descriptor needs a start and a length of 0 or more');
}

function checkMemory(fn: string, descriptor: StringDescr_T): Uint8Array {
  if (!isValid(descriptor)) failInvalid(fn);
  const memory = readDestination(fn, descriptor[MEMORY].value as Uint8Array);
  checkBounds(fn, descriptor[OFFSET].value + descriptor.length, memory.length);
  return memory;
}

/** Whether `value` is a C string, which ends at its first NUL, and not an object that knows its length. */
export function isBare(value: Described): boolean {
  return typeof value === 'string' || isBytes(value);
}

/** Where a valid descriptor's bytes lie. */
export interface Span {
  readonly memory: Uint8Array;
  readonly start: number;
  readonly length: number;
}

/** Reads a valid descriptor for the length of the call. A JavaScript string is borrowed in slot 1. */
export function borrowSpan(fn: string, value: Described): Span {
  let memory: Uint8Array;
  let start = 0;
  let length: number;
  if (value instanceof StringDescr_T) {
    memory = readMemory(fn, value);
    start = value[OFFSET].value;
    length = value.length;
  } else {
    checkStandIn(fn, value);
    memory = borrowBytesOrNull(fn, value, 1) ?? failInvalid(fn);
    length = contentLength(value, memory);
  }
  // One literal for both kinds lets V8 do without the object.
  return { memory, start, length };
}

/** Whether the `count` bytes at `pos` lie inside the descriptor. */
export function contains(descriptor: { length: number }, pos: number, count: number): boolean {
  return pos >= 0 && count >= 0 && pos + count <= descriptor.length;
}

/** Throws `ERR_BOUNDS` unless the `count` bytes at `pos` lie inside the descriptor. */
export function checkSegment(fn: string, descriptor: { length: number }, pos: number, count: number): void {
  if (!contains(descriptor, pos, count)) {
    fail('ERR_BOUNDS', fn, `${count} bytes at position ${pos} lie outside a string of ${descriptor.length}`);
  }
}
