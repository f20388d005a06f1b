// Applies changes to an ini file, and leaves the rest of it alone. Two rules keep every other line's meaning:
// what we write has no brace without its partner, and never follows a backslash that would join it to another line.
import { fail } from '@charstar/core/dialect';
import { storedValue, type ValueNode } from '../generators/temp.js';
import { childPath } from '../keys/path.js';
import type { ChangeNode } from './changes.js';
import { type DecodedFile, decodeFile, spliceFile } from './encoding.js';
import { quoteAmongOthers, SECTION } from './field-quoting.js';
import { type Block, Layout } from './layout.js';
import { formatEntry, lineEndOf, replaceValue, type Spacing, spacingOf } from './line-style.js';
import { isEscaped } from './lines.js';
import { findNulCuts, type IniContents, type Line, readIni } from './reader.js';
import { beforeCuts, type Splice } from './splices.js';

type NewEntry = readonly [name: string, value: string];

/** The content of `file` after `changes`, and what that reads as. */
export function editIni(file: DecodedFile, changes: ChangeNode): IniContents & { content: string } {
  const content = spliceFile(file, new Editor(file, changes).splices());
  const contents = readIni(decodeFile(file.name, content, file.encoding));
  if (!holds(contents.tree, changes)) {
    fail('ERR_STATE', file.name, 'not written, since the changes would not read back');
  }
  return { ...contents, content };
}

/** Whether `node` has every value of `changes`, and no line for a key that they delete. */
function holds(node: ValueNode | undefined, changes: ChangeNode): boolean {
  const { value, isDeleted } = changes.value;
  if (value === undefined ? isDeleted && node?.value !== undefined : !node || storedValue(node) !== value) return false;
  return [...changes.children()].every((child) => holds(node?.child(child.name), child));
}

class Editor {
  readonly #file: DecodedFile;
  readonly #layout: Layout;
  readonly #hasFinalLf: boolean;
  readonly #usualSpacing: Spacing;
  readonly #splices: Splice[] = [];
  readonly #additions = new Map<Block, NewEntry[]>();
  readonly #newSections = new Map<string, NewEntry[]>();

  constructor(file: DecodedFile, changes: ChangeNode) {
    this.#file = file;
    this.#hasFinalLf = file.text.endsWith('\n');
    this.#layout = new Layout(changes);
    readIni(file, this.#layout);
    this.#usualSpacing = spacingOf(this.#layout.text, this.#layout.model);
    this.#plan(changes, [], undefined, undefined);
  }

  /** In order, and for the text as it is in the file. */
  splices(): Splice[] {
    const layout = this.#layout;
    for (const line of layout.deleted) this.#splices.push({ start: line.start, end: layout.after(line), text: '' });
    for (const [block, entries] of this.#additions) this.#extend(block, entries);
    this.#appendSections();
    this.#splices.sort((a, b) => a.start - b.start || a.end - b.end);
    return this.#withoutSuppliedLf(beforeCuts(this.#splices, findNulCuts(this.#file.text)));
  }

  /**
   * Decides what to write for `node` and below, and says whether the key will exist. A new line for it goes to `home`.
   * `enclosing` is the block of its nearest ancestor that has a header.
   */
  #plan(node: ChangeNode, names: string[], home: Block | undefined, enclosing: Block | undefined): boolean {
    const { winner, hasEntryBelow, ownBlock, childrensBlock } = this.#layout.placeOf(node);
    const { value } = node.value;
    if (value !== undefined && winner && winner.value !== value) {
      this.#splices.push(replaceValue(this.#layout.text, winner, value));
    }
    if (value && !winner) this.#add(names, value, home ?? (names.length === 0 ? ownBlock : undefined));

    let isImplied = names.length === 0 || hasEntryBelow === true;
    const nearest = names.length > 0 ? (ownBlock ?? enclosing) : undefined;
    for (const child of node.children()) {
      names.push(child.name);
      if (this.#plan(child, names, ownBlock ?? childrensBlock ?? nearest, nearest)) isImplied = true;
      names.pop();
    }
    if (value === '' && !winner && !isImplied) this.#add(names, value, home);
    return value !== undefined || isImplied;
  }

  #add(names: readonly string[], value: string, block: Block | undefined): void {
    const entry: NewEntry = [names.slice(block?.depth ?? 1).reduce(childPath, '') || '/', value];
    if (block) addTo(this.#additions, block, entry);
    else addTo(this.#newSections, names[0] as string, entry);
  }

  #extend(block: Block, entries: readonly NewEntry[]): void {
    const layout = this.#layout;
    const lineEnd = this.#lineEnd(block.last);
    const lines = this.#format(entries, block, lineEnd);
    if (block.last) this.#insert(layout.after(block.last), lines);
    else if (layout.firstHeader) this.#insert(layout.introduction, lines + lineEnd);
    else this.#insert(this.#end(), lines);
  }

  #appendSections(): void {
    const { text, firstHeader, lastHeader } = this.#layout;
    const lineEnd = this.#lineEnd(lastHeader);
    const end = this.#end();
    const isCompact = lastHeader !== undefined && lastHeader !== firstHeader && !this.#followsGap(lastHeader);
    const isAfterText = end > 0 && !endsWithBlankLine(text, this.#hasFinalLf ? end : Math.min(end, text.length - 1));
    let needsGap = isAfterText || this.#splices.some((splice) => splice.start === end && splice.text !== '');
    for (const [name, entries] of this.#newSections) {
      const header = `${needsGap && !isCompact ? lineEnd : ''}[${quoteAmongOthers(name, SECTION)}]${lineEnd}`;
      this.#insert(end, header + this.#format(entries, undefined, lineEnd));
      needsGap = true;
    }
  }

  /** Whether a blank line or a comment sets `header` apart from the entries above it. */
  #followsGap(header: Line): boolean {
    const { text } = this.#layout;
    const previous = text.slice(text.lastIndexOf('\n', header.start - 2) + 1, header.start);
    return endsWithBlankLine(text, header.start) || /^\s*[#;]/.test(previous);
  }

  #format(entries: readonly NewEntry[], block: Block | undefined, lineEnd: string): string {
    const spacing = block?.model ? spacingOf(this.#layout.text, block.model) : this.#usualSpacing;
    return entries.map(([name, value]) => formatEntry(name, value, spacing) + lineEnd).join('');
  }

  #insert(at: number, lines: string): void {
    // The original takes a byte-order mark for a part of the first line.
    const isAfterMark = at === 0 && this.#file.mark !== '' && !this.#file.encoding;
    this.#splices.push({ start: at, end: at, text: isAfterMark ? this.#lineEnd(undefined) + lines : lines });
  }

  /** The last place for a new line. A backslash at the very end would take it in, and bring its own line to life. */
  #end(): number {
    const { text, droppedTail } = this.#layout;
    if (this.#file.text === '') return 0;
    return droppedTail && isEscaped(text, text.length - 1) ? droppedTail.start : text.length;
  }

  #lineEnd(line: Line | undefined): string {
    return lineEndOf(this.#layout.text, line, this.#hasFinalLf);
  }

  /** The reader supplies a missing final LF. The file gets a line end there only if new lines follow. */
  #withoutSuppliedLf(splices: readonly Splice[]): Splice[] {
    const { length } = this.#file.text;
    let lineEnd = this.#missingLineEnd();
    return splices.map((splice) => {
      if (splice.end <= length) return splice;
      const text = splice.text && lineEnd + splice.text;
      lineEnd = '';
      return { start: Math.min(splice.start, length), end: length, text };
    });
  }

  #missingLineEnd(): string {
    const { text } = this.#file;
    const { lastLine, droppedTail, text: parsed } = this.#layout;
    const needsLf = droppedTail !== undefined || text.includes('\0', text.lastIndexOf('\n') + 1);
    if (!needsLf && lastLine?.end !== parsed.length - 1) return '';
    const usual = this.#lineEnd(undefined);
    return text.endsWith('\r') || (needsLf && usual === '\r') ? '\n' : usual;
  }
}

function addTo<K>(groups: Map<K, NewEntry[]>, key: K, entry: NewEntry): void {
  const group = groups.get(key);
  if (group) group.push(entry);
  else groups.set(key, [entry]);
}

function endsWithBlankLine(text: string, end: number): boolean {
  return /(?:\n\r?\n|\r\r)$/.test(text.slice(Math.max(0, end - 3), end));
}
