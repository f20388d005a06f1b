import { BYTES, type ByteLike } from '@charstar/core';
import {
  ByteString,
  checkBounds,
  checkWritable,
  countSequences,
  fail,
  failType,
  Hidden,
  readContent,
  readDestination,
} from '@charstar/core/dialect';
import { countHops } from '../runes.js';

/** Describes a reference-counted type. */
export interface cMeta {
  /** The type's name. */
  readonly desc: string;
}

/**
 * The description that every {@link CString} refers to.
 *
 * @example
 * str_c('fig')!.meta === C_StringMeta; // true
 */
export const C_StringMeta: cMeta = /* @__PURE__ */ Object.freeze({ desc: 'CString' });

/** What a live string consists of. */
export interface Content {
  /** Starts with the string's bytes. It may be the user's own memory. */
  readonly memory: Uint8Array;
  readonly byteLength: number;
  /** clingo's rune count, which is -1 or too low for some malformed text. */
  readonly runeCount: number;
  /** Whether the bytes consist wholly of UTF-8 sequences. */
  readonly wellFormed: boolean;
  references: number;
}

/** The key of a string's content, which the package does not export. */
export const CONTENT: unique symbol = /* @__PURE__ */ Symbol('content');
const DESTROYED = /* @__PURE__ */ new Hidden(null);

/**
 * An immutable, reference-counted UTF-8 string, made by `new_string_c` and its kin. Releasing it is never required.
 * Every function that takes one throws `ERR_ARGUMENT` for NULL, and `ERR_STATE` once it is destroyed. One that only
 * reads it takes any other string too, whose runes it counts at each call.
 *
 * Its own bytes may lie in a pool that other strings share, as a small `Buffer`'s do, so never use the `.buffer` of its
 * views whole.
 */
export class CString extends ByteString {
  [CONTENT]: Hidden<Content | null> = DESTROYED;

  /** Always {@link C_StringMeta}. */
  get meta(): cMeta {
    return C_StringMeta;
  }

  /** The string's bytes as a *view*, which must not be written. */
  [BYTES](): Uint8Array {
    return bytesOf('CString', this);
  }

  /** As {@link release_c}, but it does nothing once the string is destroyed. */
  [Symbol.dispose](): void {
    if (this[CONTENT].value !== null) release_c(this);
  }
}

/** The content that the first `byteLength` bytes of `memory` make. */
export function measure(memory: Uint8Array, byteLength: number): Content {
  const sequences = countSequences(memory, 0, byteLength);
  const runeCount = sequences < 0 ? countHops(memory, byteLength) : sequences;
  return { memory, byteLength, runeCount, wellFormed: sequences >= 0, references: 0 };
}

/** The content of a `CString const *` parameter: a live string, or any other that stands in for one. */
export function contentOf(fn: string, str: ByteLike): Content {
  if (str instanceof CString) return liveContentOf(fn, str);
  const bytes = readContent(fn, str) ?? failType(fn, 'a string', null);
  return measure(bytes, bytes.length);
}

function liveContentOf(fn: string, str: CString): Content {
  if (!(str instanceof CString)) failType(fn, 'a CString', str);
  const content = str[CONTENT].value ?? fail('ERR_STATE', fn, 'the string has been destroyed, or was never made');
  // Shared memory can be detached or shrunk by its owner.
  checkBounds(fn, content.byteLength, readDestination(fn, content.memory).length);
  return content;
}

/** A *view* of the bytes of a live string. */
export function bytesOf(fn: string, str: ByteLike): Uint8Array {
  const { memory, byteLength } = contentOf(fn, str);
  return memory.subarray(0, byteLength);
}

/**
 * Adds a reference to `str` and returns it. NULL gives NULL.
 *
 * @example
 * const str = str_c('fig')!;
 * retain_c(str) === str; // true
 */
export function retain_c<T extends CString | null>(str: T): T {
  if (str !== null) liveContentOf('retain_c', str).references++;
  return str;
}

const rewrite = (str: CString): void => {
  const content = str[CONTENT];
  str[CONTENT] = content;
};

/**
 * Takes a reference from `str`. Returns it while any remain; otherwise destroys it and returns NULL.
 *
 * Quirk: a new string has no references, so one retain and one release destroy it, as does one release alone.
 * The empty string is never destroyed.
 *
 * @throws `ERR_ARGUMENT` for NULL, and `ERR_STATE` if `str` is already destroyed.
 * @example
 * const str = new_string_c('fig')!;
 * release_c(str); // null
 * string_length_c(str); // throws ERR_STATE
 */
export function release_c(str: CString): CString | null {
  const content = liveContentOf('release_c', str);
  if (content.byteLength === 0) return str;
  checkWritable('release_c', str, rewrite);
  if (--content.references > 0) return str;
  str[CONTENT] = DESTROYED;
  return null;
}
