import { cLength } from './bytes/c-string.js';
import { copyOf } from './bytes/copy.js';
import { borrowBytes, readBytes } from './bytes/input.js';
import { INSPECT } from './bytes/inspect.js';
import type { ByteLike } from './bytes/protocol.js';
import { checkLimit, MAX_FORMAT_BYTES } from './limits.js';

const CAPACITY = 256;
const LONGEST_KEPT = 1024;
const RECENT_SLOTS = 128;

/** Parses each format string once. It keeps a bounded number of short formats, and never a call's result. */
export class FormatCache<Parsed> {
  readonly #parse: (fn: string, format: Uint8Array) => Parsed;
  readonly #byText = new Map<string, Parsed>();
  // In front of the map, whose lookup takes three times as long on V8: a format's slot is a few of its characters.
  readonly #recentTexts: string[] = Array.from({ length: RECENT_SLOTS }, () => '');
  readonly #recent: Parsed[] = Array.from({ length: RECENT_SLOTS });
  readonly #byHash = new Map<number, { format: Uint8Array; parsed: Parsed }>();

  /** `parse` gets a private copy of the format, without its terminator, and may keep views of it. */
  constructor(parse: (fn: string, format: Uint8Array) => Parsed) {
    this.#parse = parse;
  }

  /** The parsed form of the C string `format`. It borrows no scratch slot. */
  get(fn: string, format: ByteLike): Parsed {
    if (typeof format !== 'string') return this.#getBytes(fn, borrowBytes(fn, format, 0));
    const { length } = format;
    if (length === 0) return this.#getText(fn, format, 0);
    const slot =
      (11 * length + 5 * format.charCodeAt(length >> 1) + format.charCodeAt(length - 1)) & (RECENT_SLOTS - 1);
    return this.#recentTexts[slot] === format ? this.#recent[slot] : this.#getText(fn, format, slot);
  }

  /** The form that `console.log` shows. */
  [INSPECT](): string {
    return `FormatCache(${this.#byText.size + this.#byHash.size} formats)`;
  }

  #getText(fn: string, format: string, slot: number): Parsed {
    let parsed = this.#byText.get(format);
    if (parsed === undefined) {
      parsed = this.#parse(fn, privateCopy(fn, readBytes(fn, format.slice(0, MAX_FORMAT_BYTES + 1))));
      if (format.length > LONGEST_KEPT) return parsed;
      keep(this.#byText, format, parsed);
    }
    this.#recentTexts[slot] = format;
    this.#recent[slot] = parsed;
    return parsed;
  }

  // Bytes can change between calls, so they are known by content and not by identity.
  #getBytes(fn: string, bytes: Uint8Array): Parsed {
    const end = Math.min(bytes.length, LONGEST_KEPT + 1);
    let hash = 0;
    let length = 0;
    while (length < end && bytes[length] !== 0) hash = (hash * 31 + bytes[length++]) & 0xffffff;
    const known = this.#byHash.get(hash);
    if (known?.format.length === length) {
      let same = 0;
      while (same < length && known.format[same] === bytes[same]) same++;
      if (same === length) return known.parsed;
    }
    const format = privateCopy(fn, bytes);
    const parsed = this.#parse(fn, format);
    if (length <= LONGEST_KEPT) keep(this.#byHash, hash, { format, parsed });
    return parsed;
  }
}

function privateCopy(fn: string, bytes: Uint8Array): Uint8Array {
  const length = cLength(bytes, MAX_FORMAT_BYTES + 1);
  checkLimit(fn, 'a format length', length, MAX_FORMAT_BYTES);
  return copyOf(bytes, 0, length);
}

function keep<Key, Value>(map: Map<Key, Value>, key: Key, value: Value): void {
  if (map.size >= CAPACITY) map.clear();
  map.set(key, value);
}
