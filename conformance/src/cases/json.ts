import { fileError } from '../usage-error.js';

const MAX_DEPTH = 100;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;

/** A JSON parser that knows lines, which `JSON.parse` reports for no value and, on some runtimes, for no error. */
export class JsonReader {
  readonly file: string;
  readonly #lines = new Map<unknown, number>();
  #text = '';
  #at = 0;
  #line = 1;

  constructor(file: string) {
    this.file = file;
  }

  /** The line on which an object or array from {@link parse} began. */
  lineOf(value: unknown): number | undefined {
    return this.#lines.get(value);
  }

  /** Parses one value that fills `text`, which starts on line `firstLine` of the file. */
  parse(text: string, firstLine = 1): unknown {
    this.#text = text.trimEnd();
    this.#at = 0;
    this.#line = firstLine;
    const value = this.#value(0);
    if (this.#peek() !== undefined) this.#unexpected('nothing more');
    return value;
  }

  #value(depth: number): unknown {
    const first = this.#peek();
    if (first === '"') return this.#string();
    if (first === '[' || first === '{') {
      if (depth === MAX_DEPTH) this.#fail(`nested more than ${MAX_DEPTH} deep`);
      const line = this.#line;
      const container = first === '[' ? this.#array(depth + 1) : this.#object(depth + 1);
      this.#lines.set(container, line);
      return container;
    }
    SCALAR.lastIndex = this.#at;
    const scalar = SCALAR.exec(this.#text)?.[0] ?? this.#unexpected('a value');
    this.#at += scalar.length;
    return JSON.parse(scalar);
  }

  #array(depth: number): unknown[] {
    const items: unknown[] = [];
    this.#members(']', () => items.push(this.#value(depth)));
    return items;
  }

  #object(depth: number): object {
    const fields: Record<string, unknown> = {};
    this.#members('}', () => {
      if (this.#peek() !== '"') this.#unexpected('a name in double quotes');
      const name = this.#string();
      if (name === '__proto__') this.#fail('the name "__proto__" is not allowed');
      if (Object.hasOwn(fields, name)) this.#fail(`the name ${JSON.stringify(name)} appears twice`);
      if (!this.#take(':')) this.#unexpected('":"');
      fields[name] = this.#value(depth);
    });
    return fields;
  }

  #members(close: string, readMember: () => void): void {
    this.#at++;
    if (this.#take(close)) return;
    do readMember();
    while (this.#take(','));
    if (!this.#take(close)) this.#unexpected(`"," or "${close}"`);
  }

  #string(): string {
    const start = this.#at++;
    for (; this.#text[this.#at] !== '"'; this.#at += this.#text[this.#at] === '\\' ? 2 : 1) {
      if ((this.#text[this.#at] ?? '\n') === '\n') this.#fail('invalid JSON: a string is not closed');
    }
    try {
      return JSON.parse(this.#text.slice(start, ++this.#at));
    } catch {
      this.#fail('invalid JSON: a string holds a bad escape or a raw control character (write a byte as \\u00e9)');
    }
  }

  /** Skips white space and returns the next character. */
  #peek(): string | undefined {
    for (; ; this.#at++) {
      const next = this.#text[this.#at];
      if (next === '\n') this.#line++;
      else if (next !== ' ' && next !== '\t') return next;
    }
  }

  #take(character: string): boolean {
    const found = this.#peek() === character;
    if (found) this.#at++;
    return found;
  }

  #unexpected(wanted: string): never {
    const rest = this.#text.slice(this.#at, this.#at + 20).split('\n', 1)[0];
    this.#fail(`invalid JSON: expected ${wanted}, found ${rest ? JSON.stringify(rest) : 'the end'}`);
  }

  #fail(cause: string): never {
    throw fileError(this.file, this.#line, cause);
  }
}
