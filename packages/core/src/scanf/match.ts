import { type Int64, wrapInteger } from '../arguments.js';
import { isSpace, trimStart } from '../ascii.js';
import { byteAt } from '../bytes/c-string.js';
import { scanInteger, scanReal } from './fields.js';
import { accepts, type Directive, type ScanFormat } from './parse-format.js';
import { hasWord, parsed } from './parsed.js';

/** What an input matched. Nothing is assigned yet, so a later refusal changes nothing. */
export class Match {
  /** How many directives matched. */
  matched = 0;
  /** Whether the input ended where more was needed. */
  exhausted = false;
  /** The index after the last byte consumed. */
  position = 0;
  /** For each matched directive, its number, or where its text starts. */
  readonly values: Int64[] = [];
  /** For each matched directive, where its field ends. */
  readonly ends: number[] = [];

  run(bytes: Uint8Array, { directives, after }: ScanFormat): void {
    this.exhausted = false;
    this.position = 0;
    for (this.matched = 0; this.matched < directives.length; this.matched++) {
      const directive = directives[this.matched];
      if (!this.#literal(bytes, directive.before) || !this.#convert(bytes, directive)) return;
      this.ends[this.matched] = this.position;
    }
    this.#literal(bytes, after);
  }

  #literal(bytes: Uint8Array, literal: Uint8Array): boolean {
    for (let i = 0; i < literal.length; i++) {
      if (isSpace(literal[i])) this.position = trimStart(bytes, this.position, bytes.length);
      else if (this.#hasInput(bytes) && bytes[this.position] === literal[i]) this.position++;
      else return false;
    }
    return true;
  }

  #hasInput(bytes: Uint8Array): boolean {
    this.exhausted = byteAt(bytes, this.position) === 0;
    return !this.exhausted;
  }

  #convert(bytes: Uint8Array, directive: Directive): boolean {
    const { kind, bits, signed } = directive;
    if (kind === 'count') {
      this.values[this.matched] = wrapInteger('sscanf', this.position, bits, signed);
      return true;
    }
    if (kind !== 'chars' && kind !== 'set') this.position = trimStart(bytes, this.position, bytes.length);
    if (!this.#hasInput(bytes)) return false;
    const start = this.position;
    this.values[this.matched] = readField(bytes, start, directive);
    this.position = parsed.end;
    return parsed.end > start;
  }
}

/** The field's number, or `start` for text. Sets `parsed.end`, to `start` if the field does not match. */
function readField(bytes: Uint8Array, start: number, directive: Directive): Int64 {
  const { kind, width, bits, signed } = directive;
  if (kind === 'float') return scanReal(bytes, start, width, bits !== 64);
  const end = Math.min(start + width, bytes.length);
  if (kind === 'pointer' && hasWord(bytes, start, end, '(nil)')) {
    parsed.end = start + 5;
    return 0;
  }
  if (kind === 'integer' || kind === 'pointer') {
    return wrapInteger('sscanf', scanInteger(bytes, start, width, directive.base, signed), bits, signed);
  }
  let index = start;
  if (kind !== 'percent') while (index < end && accepts(directive, bytes[index])) index++;
  else if (bytes[start] === 0x25) index++;
  parsed.end = index;
  return start;
}
