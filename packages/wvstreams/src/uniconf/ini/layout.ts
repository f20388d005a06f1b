import { isSpace } from '@charstar/core/dialect';
import type { ChangeNode } from './changes.js';
import type { IniListener, Line } from './reader.js';

/** A `name = value` line. */
export interface EntryLine extends Line {
  /** Where its equals sign is. */
  readonly equals: number;
  readonly value: string;
}

/** A header and the lines up to the next. The lines before the first header are a block too. */
export interface Block {
  /** How many segments its section has. */
  readonly depth: number;
  /** Its last entry, or else its header: new entries follow that. */
  last: Line | undefined;
  /** The entry whose spacing they copy. */
  model: EntryLine | undefined;
}

/** What the file has of one key that was changed, or that leads to a changed one. */
export interface Place {
  /** The last line that sets it, unless that is to be deleted. */
  winner?: EntryLine;
  /** Whether a line that stays sets a key under it. */
  hasEntryBelow?: boolean;
  /** The last block whose header names it. */
  ownBlock?: Block;
  /** The last block that sets one of its children. */
  childrensBlock?: Block;
}

/** How far some names lead in the tree of changes. */
interface Descent {
  readonly passed: readonly ChangeNode[];
  readonly node: ChangeNode | undefined;
  readonly isDeleted: boolean;
}

/** Listens to the reading of a file, and notes where `changes` belong in it. */
export class Layout implements IniListener {
  /** The text that all positions refer to. */
  text = '';
  readonly deleted: Line[] = [];
  readonly preamble: Block = { depth: 0, last: undefined, model: undefined };
  firstHeader: Line | undefined;
  lastHeader: Line | undefined;
  /** The model of the last block that has one. */
  model: EntryLine | undefined;
  lastLine: Line | undefined;
  /** The first of the lines that the reader drops, if they go on to the end of the file. */
  droppedTail: Line | undefined;
  /** The start of the comments that stand right above the first header, or else of that header. */
  introduction = 0;
  readonly #changes: ChangeNode;
  readonly #places = new Map<ChangeNode, Place>();
  #block = this.preamble;
  #section: Descent;
  #isSectionMarked = false;

  constructor(changes: ChangeNode) {
    this.#changes = changes;
    this.#section = this.#descendFromRoot([]);
    this.placeOf(changes).ownBlock = this.preamble;
  }

  placeOf(node: ChangeNode): Place {
    let place = this.#places.get(node);
    if (!place) {
      place = {};
      this.#places.set(node, place);
    }
    return place;
  }

  begin(text: string): void {
    this.text = text;
  }

  line(line: Line, isWhole: boolean): void {
    if (!this.firstHeader && this.#followsBlankLine(line) && !this.droppedTail) this.introduction = line.start;
    this.lastLine = line;
    this.droppedTail = isWhole ? undefined : (this.droppedTail ?? line);
  }

  header(line: Line, names: readonly string[]): void {
    this.firstHeader ??= line;
    this.lastHeader = line;
    this.#block = { depth: names.length, last: line, model: undefined };
    this.#section = this.#descendFromRoot(names);
    this.#isSectionMarked = false;
    if (this.#section.node) this.placeOf(this.#section.node).ownBlock = this.#block;
  }

  entry(line: Line, equals: number, names: readonly string[], value: string): void {
    const entry = { start: line.start, end: line.end, equals, value };
    // To the format these are keys, but whoever wrote them meant comments.
    if (!names[0]?.startsWith(';')) this.#adoptStyle(entry);
    const { passed, node, isDeleted } = descend(this.#section, names);
    const parent = passed[names.length - 1];
    if (parent) this.placeOf(parent).childrensBlock = this.#block;
    if (isDeleted) {
      this.deleted.push(line);
      return;
    }
    if (node) this.placeOf(node).winner = entry;
    for (const above of this.#isSectionMarked ? passed : [...this.#section.passed, ...passed]) {
      this.placeOf(above).hasEntryBelow = true;
    }
    this.#isSectionMarked = true;
  }

  /** Where the line after `line` starts. */
  after(line: Line): number {
    return line.end + (this.text.startsWith('\r\n', line.end) ? 2 : 1);
  }

  #followsBlankLine(line: Line): boolean {
    return this.lastLine === undefined || this.after(this.lastLine) < line.start;
  }

  #adoptStyle(entry: EntryLine): void {
    const block = this.#block;
    const { model } = block;
    // In a column of equals signs, the longest name does not show that the others are padded.
    const isInColumn = model && model.equals - model.start === entry.equals - entry.start;
    if (!isInColumn || !isSpace(this.text.charCodeAt(model.equals - 2))) block.model = entry;
    block.last = entry;
    this.model = block.model;
  }

  #descendFromRoot(names: readonly string[]): Descent {
    return descend({ passed: [], node: this.#changes, isDeleted: this.#changes.value.isDeleted }, names);
  }
}

function descend(from: Descent, names: readonly string[]): Descent {
  const passed: ChangeNode[] = [];
  let { node, isDeleted } = from;
  for (const name of names) {
    if (!node) break;
    passed.push(node);
    node = node.child(name);
    isDeleted ||= node?.value.isDeleted ?? false;
  }
  return { passed, node, isDeleted };
}
