import { copyOf } from './copy.js';

// Measured on V8: above this many characters, `encodeInto` beats the loop.
const SHORT = 48;
const SCRATCH_CHARACTERS = 4096;

let encoder: TextEncoder | undefined;

/** Reusable memory for one JavaScript string's UTF-8, so that reading a short string allocates nothing. */
export class Scratch {
  // A UTF-16 unit takes at most three bytes.
  readonly #memory = new Uint8Array(3 * SCRATCH_CHARACTERS);
  readonly #viewsByLength: (Uint8Array | undefined)[] = new Array(3 * SHORT + 1).fill(undefined);

  /** The UTF-8 of `text`, valid until the next call. A lone surrogate becomes U+FFFD. */
  encode(text: string): Uint8Array {
    if (text.length > SCRATCH_CHARACTERS) return encodeUtf8(text);
    const memory = this.#memory;
    if (text.length > SHORT) {
      encoder ??= new TextEncoder();
      return memory.subarray(0, encoder.encodeInto(text, memory).written);
    }
    const length = encodeShort(text, memory);
    const views = this.#viewsByLength;
    views[length] ??= memory.subarray(0, length);
    return views[length];
  }
}

function encodeShort(text: string, out: Uint8Array): number {
  let length = 0;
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

/** The UTF-8 of `text` in new memory. A lone surrogate becomes U+FFFD. */
export function encodeUtf8(text: string): Uint8Array {
  if (text.length > SCRATCH_CHARACTERS) {
    encoder ??= new TextEncoder();
    return encoder.encode(text);
  }
  staging ??= new Scratch();
  const bytes = staging.encode(text);
  return copyOf(bytes, 0, bytes.length);
}
