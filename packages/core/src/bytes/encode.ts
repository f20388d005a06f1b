import { copyOf } from './copy.js';

// Measured on Node 20: above this many characters, `encodeInto` beats the loop.
const SHORT = 20;
// A UTF-16 unit takes at most three bytes.
const BYTES_PER_UNIT = 3;
const FIRST_SIZE = 16384;
const LARGEST_KEPT = 4 << 20;
const MOST_VIEWS = 256;

let encoder: TextEncoder | undefined;

/** Reusable memory for one JavaScript string's UTF-8, so that reading a short string allocates nothing. */
export class Scratch {
  readonly #memory = new Uint8Array(FIRST_SIZE);
  readonly #viewsByLength: (Uint8Array | undefined)[] = new Array(MOST_VIEWS).fill(undefined);
  #large = this.#memory;

  /** The UTF-8 of `text`, valid until the next call. A lone surrogate becomes U+FFFD. */
  encode(text: string): Uint8Array {
    if (BYTES_PER_UNIT * text.length > FIRST_SIZE) return this.#encodeLong(text);
    const memory = this.#memory;
    const length = text.length > SHORT ? encodeInto(text, memory) : encodeShort(text, memory);
    if (length >= MOST_VIEWS) return memory.subarray(0, length);
    const views = this.#viewsByLength;
    views[length] ??= memory.subarray(0, length);
    return views[length];
  }

  #encodeLong(text: string): Uint8Array {
    const room = BYTES_PER_UNIT * text.length;
    if (room > LARGEST_KEPT) return encodeUtf8(text);
    if (room > this.#large.length) this.#large = new Uint8Array(Math.min(2 * room, LARGEST_KEPT));
    return this.#large.subarray(0, encodeInto(text, this.#large));
  }
}

function encodeInto(text: string, out: Uint8Array): number {
  encoder ??= new TextEncoder();
  return encoder.encodeInto(text, out).written;
}

/** Writes the UTF-8 of `text` at `start`, where there is room for it, and returns the index after it. */
export function encodeShort(text: string, out: Uint8Array, start = 0): number {
  let length = start;
  for (let i = 0; i < text.length; i++) {
    let code = text.charCodeAt(i);
    if (code < 0x80) {
      out[length++] = code;
      continue;
    }
    if (code < 0x800) {
      out[length++] = 0xc0 | (code >> 6);
    } else {
      if (code >= 0xd800 && code <= 0xdfff) code = text.codePointAt(i) as number;
      if (code > 0xffff) {
        i++;
        out[length++] = 0xf0 | (code >> 18);
        out[length++] = 0x80 | ((code >> 12) & 0x3f);
      } else {
        if (code >= 0xd800 && code <= 0xdfff) code = 0xfffd;
        out[length++] = 0xe0 | (code >> 12);
      }
      out[length++] = 0x80 | ((code >> 6) & 0x3f);
    }
    out[length++] = 0x80 | (code & 0x3f);
  }
  return length;
}

let staging: Scratch | undefined;

/** The UTF-8 of `text`, to be copied at once. It takes no slot, so borrowed bytes stay as they are. */
export function stageUtf8(text: string): Uint8Array {
  staging ??= new Scratch();
  return staging.encode(text);
}

/** The UTF-8 of `text` in new memory. A lone surrogate becomes U+FFFD. */
export function encodeUtf8(text: string): Uint8Array {
  if (BYTES_PER_UNIT * text.length > FIRST_SIZE) {
    encoder ??= new TextEncoder();
    return encoder.encode(text);
  }
  const bytes = stageUtf8(text);
  return copyOf(bytes, 0, bytes.length);
}
