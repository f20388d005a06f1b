import { CharstarError } from '@charstar/core';
import { checkLimit, fail } from '@charstar/core/dialect';
import { QUOTE, unescapeWord } from '../../strings/tcl/quoting.js';
import { separators, UNFINISHED, wordEnd, wordStart } from '../../strings/tcl/words.js';
import type { ValueNode } from '../generators/temp.js';
import { KeyNode } from '../keys/key-node.js';
import { checkDepth, hasTrailingSlash, namesOf } from '../keys/path.js';
import { HIGH_BYTE, toReadable, trimmed } from '../latin1.js';
import { MAX_INI_KEYS, MAX_INI_WARNINGS } from '../limits.js';
import { decodeStrictly, toUtf8 } from './code-page.js';
import type { DecodedFile } from './encoding.js';
import { Fingerprint } from './fingerprint.js';
import { forEachLine, LineCounter } from './lines.js';
import { applySplices, type Splice } from './splices.js';

/** A line of an ini file that was left out of its tree, or that is not UTF-8. */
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

/** What a file reads as. */
export interface IniContents {
  readonly tree: ValueNode;
  readonly warnings: readonly IniWarning[];
}

/** A logical line, without its line end. */
export interface Line {
  readonly start: number;
  readonly end: number;
}

/** Hears where the parts of a file are. */
export interface IniListener {
  /** Gives the text that the positions refer to: the file's, without what NULs hide, and with a final LF. */
  begin(text: string): void;
  /** Comes first for every line but an empty one. */
  line(line: Line, isWhole: boolean): void;
  header(line: Line, names: readonly string[]): void;
  entry(line: Line, equals: number, names: readonly string[], value: string): void;
}

const EQUALS = /* @__PURE__ */ separators('=');

const LONGEST_QUOTED = 200;
// One for each key, and one for the root.
const MAX_ENTRIES = MAX_INI_KEYS + 1;
// The errors of the functions below name this, and `read` puts the file and line in its place.
const HERE = 'line';

/** Parses a whole file. Errors start with the file's name and the line's number. */
export function readIni({ name, text, encoding }: DecodedFile, listener?: IniListener): IniContents {
  // A new key takes one of these marks. A file that may have too many is counted before any is built.
  if (countMarks(text, '=/[') > MAX_INI_KEYS) new Reader(name, new Fingerprint()).read(text);
  const tree: ValueNode = new KeyNode<string | undefined>('', undefined);
  const reader = new Reader(name, tree, listener);
  reader.read(text);
  if (!encoding) reader.checkUtf8();
  return { tree, warnings: reader.warnings.sort((a, b) => a.line - b.line) };
}

/** The original reads each line as a C string, so a NUL hides everything up to the next LF. */
export function findNulCuts(text: string): Splice[] {
  const cuts: Splice[] = [];
  for (let start = text.indexOf('\0'); start >= 0; ) {
    const lineEnd = text.indexOf('\n', start);
    const end = lineEnd < 0 ? text.length : lineEnd;
    cuts.push({ start, end, text: '' });
    start = text.indexOf('\0', end);
  }
  return cuts;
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
  readonly #listener: IniListener | undefined;
  #text = '';
  #lines = new LineCounter('');
  #lineStart = 0;
  #section: readonly string[] = [];
  // Made by the section's first entry, since a header alone creates nothing.
  #sectionNode: Branch | undefined;
  #keyCount = 0;

  constructor(file: string, tree: Branch, listener?: IniListener) {
    this.#listener = listener;
    this.#tree = tree;
    this.#file = file;
  }

  read(content: string): void {
    this.#use(content);
    const cuts = findNulCuts(content);
    for (const { start, end } of cuts) this.#warn(start, end, 'a NUL byte hides the rest of the line');
    const text = cuts.length > 0 ? applySplices(content, cuts) : content;
    this.#use(content.endsWith('\n') ? text : `${text}\n`);
    this.#listener?.begin(this.#text);
    try {
      if (countMarks(this.#text, '=') > MAX_ENTRIES) this.#checkEntryCount();
      forEachLine(this.#text, (start, end, isWhole) => this.#readLine(start, end, isWhole));
    } catch (error) {
      if (!(error instanceof CharstarError)) throw error;
      fail(error.code, `${this.#file}:${this.#lines.lineAt(this.#lineStart)}`, error.message.slice(HERE.length + 2));
    }
  }

  /** Warns of each line that `toString()` would show with U+FFFD. */
  checkUtf8(): void {
    const text = this.#text;
    if (!HIGH_BYTE.test(text) || decodeStrictly('utf-8', text) !== undefined) return;
    this.#use(text);
    for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
      if (this.warnings.length > MAX_INI_WARNINGS) return;
      if (!HIGH_BYTE.test(line) || toUtf8(toReadable(line)) === line) continue;
      this.#warn(index, index + line.length, "the line is not UTF-8; name the file's code page in the encoding option");
    }
  }

  #use(text: string): void {
    this.#text = text;
    this.#lines = new LineCounter(text);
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
    this.#listener?.line({ start, end }, isWhole);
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
      this.#listener?.header({ start, end }, this.#section);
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
    this.#listener?.entry({ start, end }, nameEnd, names, value);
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
