import { CharstarError } from '@charstar/core';
import { ByteBuffer, checkLimit, decodeLatin1, fail } from '@charstar/core/dialect';
import type { ValueNode } from '../generators/temp.js';
import { KeyNode } from '../keys/key-node.js';
import { checkDepth, hasTrailingSlash, namesOf } from '../keys/path.js';
import { toReadable, trimmed } from '../latin1.js';
import { MAX_INI_KEYS, MAX_INI_WARNINGS } from '../limits.js';
import { QUOTE, unescapeWord } from '../tcl/quoting.js';
import { separators, UNFINISHED, wordEnd, wordStart } from '../tcl/words.js';
import { decodeFile } from './encoding.js';
import { Fingerprint } from './fingerprint.js';
import { forEachLine, LineCounter } from './lines.js';

/** Text of an ini file that was left out of its tree, and that `commit` would therefore not write back. */
export interface IniWarning {
  /** The file's name. */
  readonly file: string;
  /** The line where the text starts, from 1. */
  readonly line: number;
  /** The text, read as UTF-8; only the start of a long one. */
  readonly text: string;
  /** The file, the line and the reason, ready to print. */
  readonly message: string;
}

const EQUALS = /* @__PURE__ */ separators('=');

const LONGEST_QUOTED = 200;
// One for each key, and one for the root.
const MAX_ENTRIES = MAX_INI_KEYS + 1;
// The errors of the functions below name this, and `read` puts the file and line in its place.
const HERE = 'line';

/** Parses a whole file. Errors start with the file's name and the line's number. */
export function readIni(name: string, content: string): { tree: ValueNode; warnings: IniWarning[] } {
  const text = decodeFile(name, content);
  // A new key takes one of these marks. A file that may have too many is counted before any is built.
  if (countMarks(text, '=/[') > MAX_INI_KEYS) new Reader(name, new Fingerprint()).read(text);
  const tree: ValueNode = new KeyNode<string | undefined>('', undefined);
  const reader = new Reader(name, tree);
  reader.read(text);
  return { tree, warnings: reader.warnings.sort((a, b) => a.line - b.line) };
}

/** How many of `marks` are in `text`. It stops once that is more than `MAX_ENTRIES`. */
function countMarks(text: string, marks: string): number {
  let count = 0;
  for (const mark of marks) {
    for (let at = text.indexOf(mark); at >= 0 && count <= MAX_ENTRIES; at = text.indexOf(mark, at + 1)) count++;
  }
  return count;
}

/** What a reader needs of a tree's node. */
interface Branch {
  value: string | undefined;
  child(name: string): Branch | undefined;
  add(name: string, value: undefined): Branch;
}

class Reader {
  readonly warnings: IniWarning[] = [];
  readonly #tree: Branch;
  readonly #file: string;
  #text = '';
  #lines = new LineCounter('');
  #lineStart = 0;
  #section: readonly string[] = [];
  // Made by the section's first entry, since a header alone creates nothing.
  #sectionNode: Branch | undefined;
  #keyCount = 0;

  constructor(file: string, tree: Branch) {
    this.#tree = tree;
    this.#file = file;
  }

  read(content: string): void {
    const text = this.#cutAtNuls(content);
    this.#use(text.endsWith('\n') ? text : `${text}\n`);
    try {
      if (countMarks(this.#text, '=') > MAX_ENTRIES) this.#checkEntryCount();
      forEachLine(this.#text, (start, end, isWhole) => this.#readLine(start, end, isWhole));
    } catch (error) {
      if (!(error instanceof CharstarError)) throw error;
      fail(error.code, `${this.#file}:${this.#lines.lineAt(this.#lineStart)}`, error.message.slice(HERE.length + 2));
    }
  }

  #use(text: string): void {
    this.#text = text;
    this.#lines = new LineCounter(text);
  }

  /** The original reads each line as a C string. */
  #cutAtNuls(text: string): string {
    if (!text.includes('\0')) return text;
    this.#use(text);
    const kept = new ByteBuffer(this.#file, text.length);
    let end = 0;
    for (let nul = text.indexOf('\0'); nul >= 0; nul = text.indexOf('\0', end)) {
      kept.appendAscii(text.slice(end, nul));
      const lineEnd = text.indexOf('\n', nul);
      end = lineEnd < 0 ? text.length : lineEnd;
      this.#warn(nul, end, 'a NUL byte hides the rest of the line');
    }
    kept.appendAscii(text.slice(end));
    return decodeLatin1(this.#file, kept.bytes, 0, kept.length);
  }

  /** Refuses a file with too many entries without parsing any. */
  #checkEntryCount(): void {
    const text = this.#text;
    let count = 0;
    forEachLine(text, (start, end, isWhole) => {
      if (!isWhole || text[start] === '#' || text[start] === '[') return;
      const nameEnd = wordEnd(text, start, end, EQUALS);
      this.#lineStart = start;
      if (nameEnd > start && nameEnd < end) checkLimit(HERE, 'an entry count', ++count, MAX_ENTRIES);
    });
  }

  #readLine(start: number, end: number, isWhole: boolean): void {
    this.#lineStart = start;
    const line = trimmed(this.#text, start, end);
    if (!isWhole) {
      const isQuoted = this.#text.charCodeAt(start) === QUOTE;
      const reason = isQuoted ? 'it starts with a double quote' : 'a brace or backslash keeps it from ending';
      this.#warn(start, end, `the line is dropped: ${reason}`);
    } else if (line.startsWith('#')) {
      if (/[\r\n]/.test(line)) this.#warn(start, end, 'a brace or backslash makes this comment hide the next lines');
    } else if (line.startsWith('[') && line.endsWith(']')) {
      this.#section = namesOf(HERE, unescapeWord(HERE, trimmed(line, 1, line.length - 1)));
      this.#sectionNode = undefined;
    } else if (line !== '') {
      const reason = this.#readEntry(start, end);
      if (reason) this.#warn(start, end, `the line is dropped: ${reason}`);
    }
  }

  /** Stores `name = value`, or says why not. */
  #readEntry(start: number, end: number): string | undefined {
    const text = this.#text;
    const nameStart = wordStart(text, start, end, EQUALS);
    const nameEnd = wordEnd(text, nameStart, end, EQUALS);
    if (nameEnd === UNFINISHED || nameEnd === end) return 'it is not a comment, a [section] or name = value';
    const name = unescapeWord(HERE, trimmed(text, nameStart, nameEnd));
    if (name === '') return 'its name is empty';
    const value = unescapeWord(HERE, trimmed(text, nameEnd + 1, end));
    const names = namesOf(HERE, name);
    if (names.length > 0 && hasTrailingSlash(name)) return 'its name ends with a slash';
    checkDepth(HERE, this.#section.length + names.length);
    this.#sectionNode ??= this.#reach(this.#tree, this.#section);
    this.#reach(this.#sectionNode, names).value = value;
    return undefined;
  }

  #reach(top: Branch, names: readonly string[]): Branch {
    let node = top;
    for (const name of names) node = node.child(name) ?? this.#addKey(node, name);
    return node;
  }

  #addKey(parent: Branch, name: string): Branch {
    checkLimit(HERE, 'a key count', ++this.#keyCount, MAX_INI_KEYS);
    return parent.add(name, undefined);
  }

  #warn(start: number, end: number, reason: string): void {
    if (this.warnings.length > MAX_INI_WARNINGS) return;
    const file = this.#file;
    const line = this.#lines.lineAt(start);
    const text = toReadable(trimmed(this.#text, start, Math.min(end, start + LONGEST_QUOTED)));
    const more = this.warnings.length === MAX_INI_WARNINGS ? '; later warnings are left out' : '';
    this.warnings.push({ file, line, text, message: `${file}:${line}: ${reason}${more}` });
  }
}
