import { fail, failType } from '../errors.js';
import { encodeUtf8, Scratch } from './encode.js';
import { BYTES, type ByteLike, type StringObject } from './protocol.js';

/** Which scratch memory a borrowed string uses. Strings that are needed at the same time take different slots. */
export type Slot = 0 | 1 | 2;

const A_STRING = 'a string, a Uint8Array or a string object';

const scratches: (Scratch | undefined)[] = [undefined, undefined, undefined];
// A string object's method may call back into charstar while its caller still holds borrowed bytes.
let protocolDepth = 0;

/** Whether `value` is a `Uint8Array`, of this realm or another. */
export function isBytes(value: unknown): value is Uint8Array {
  // Reading the tag takes 8 ns on V8. `instanceof` takes none, once reading `length` has shown the array's shape.
  return (
    ArrayBuffer.isView(value) &&
    (value as Uint8Array).length !== undefined &&
    (value instanceof Uint8Array || hasBytesTag(value))
  );
}

function hasBytesTag(view: ArrayBufferView): boolean {
  return (view as Uint8Array).BYTES_PER_ELEMENT === 1 && (view as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

/** Whether `value` is a {@link ByteLike}. */
export function isByteLike(value: unknown): value is ByteLike {
  return typeof value === 'string' || isBytes(value) || typeof (value as StringObject | null)?.[BYTES] === 'function';
}

/** Reads a writable `char *` parameter: a `Uint8Array` whose memory has not been detached. */
export function readDestination(fn: string, value: Uint8Array): Uint8Array {
  if (!isBytes(value)) failType(fn, 'a Uint8Array', value);
  return checkAttached(fn, value);
}

function checkAttached(fn: string, bytes: Uint8Array): Uint8Array {
  // Not `length`: once Node 20's compiler has seen a resizable buffer, it reports a detached array's old length.
  return bytes[0] === undefined ? checkEmpty(fn, bytes) : bytes;
}

function checkEmpty(fn: string, empty: Uint8Array): Uint8Array {
  try {
    empty.at(0);
  } catch {
    fail('ERR_ARGUMENT', fn, "the array's memory has been detached, or has shrunk away");
  }
  return empty;
}

function viewOf(fn: string, value: Uint8Array | StringObject | null): Uint8Array | null {
  return isBytes(value) ? checkAttached(fn, value) : viewOfObject(fn, value);
}

function viewOfObject(fn: string, value: StringObject | null): Uint8Array | null {
  if (value === null) return null;
  if (typeof value?.[BYTES] !== 'function') failType(fn, A_STRING, value);
  protocolDepth++;
  try {
    const view = value[BYTES]();
    return view === null ? null : readDestination(fn, view);
  } finally {
    protocolDepth--;
  }
}

/** As {@link readBytes}, but `null` and a NULL string object give `null`. */
export function readBytesOrNull(fn: string, value: ByteLike | null): Uint8Array | null {
  return typeof value === 'string' ? encodeUtf8(value) : viewOf(fn, value);
}

/** All bytes of `value`, NULs too, safe to keep: a *view* of bytes or a string object, a *copy* of a string. */
export function readBytes(fn: string, value: ByteLike): Uint8Array {
  return isBytes(value) ? checkAttached(fn, value) : readOther(fn, value);
}

function readOther(fn: string, value: string | StringObject): Uint8Array {
  return readBytesOrNull(fn, value) ?? failType(fn, A_STRING, null);
}

/** As {@link borrowBytes}, but `null` and a NULL string object give `null`. */
export function borrowBytesOrNull(fn: string, value: ByteLike | null, slot: Slot, needed?: number): Uint8Array | null {
  return typeof value === 'string' ? borrowText(value, slot, needed) : viewOf(fn, value);
}

function borrowText(value: string, slot: Slot, needed: number | undefined): Uint8Array {
  // One unit more than `needed` keeps a surrogate pair at the cut whole.
  const text = needed !== undefined && value.length > needed + 1 ? value.slice(0, needed + 1) : value;
  if (protocolDepth > 0) return encodeUtf8(text);
  scratches[slot] ??= new Scratch();
  return scratches[slot].encode(text);
}

/**
 * As {@link readBytes}, without allocating: a JavaScript string is encoded into the scratch memory of `slot`.
 * The result holds until the next borrow of that slot, and printf, scanf, `cstr` and `text` borrow too.
 * So never keep it, return it, write to it, or hold it across a user's callback.
 *
 * With `needed`, only that many leading bytes are promised, and a long string is not encoded to its end.
 */
export function borrowBytes(fn: string, value: ByteLike, slot: Slot, needed?: number): Uint8Array {
  if (typeof value === 'string') return borrowText(value, slot, needed);
  return isBytes(value) ? checkAttached(fn, value) : readOther(fn, value);
}
