import { CharstarError } from '@charstar/core';
import { fail } from '@charstar/core/dialect';
import type { WvStringParm } from '../../strings/parameter.js';
import { checkCallback } from '../generators/generator.js';
import { UniTempGen, type ValueNode } from '../generators/temp.js';
import type { UniConfKeyLike } from '../keys/key.js';
import { KeyNode } from '../keys/key-node.js';
import { hasTrailingSlash, namesOf } from '../keys/path.js';
import { readText } from '../latin1.js';
import { type ChangeNode, noChanges, recordChange } from './changes.js';
import { postDifferences } from './differences.js';
import { editIni } from './editor.js';
import { decodeFile, encodeFile, markOfNewFile } from './encoding.js';
import type { FileName, IniFile, Snapshot } from './files.js';
import { type IniOptions, type IniSettings, readIniOptions } from './options.js';
import { type IniWarning, readIni } from './reader.js';
import { writeIni } from './writer.js';

const UNFINISHED = 'its sticky bit says that a write is under way or was interrupted; if it is whole, run chmod -t';

/**
 * A `UniTempGen` that `refresh` reads from an ini file and `commit` writes to it. Its root always exists. It needs
 * Node's file system, or Bun's or Deno's.
 *
 * With `{ preserve: true }`, or the moniker `ini-preserve:FILE`, `commit` changes only the lines of the keys that were
 * set. Otherwise, as with `ini:FILE`, it rewrites the whole file as the original does, without its comments and the
 * lines that could not be read. Quirk: such a `commit` with no `refresh` before it leaves just the keys that were set.
 */
export class UniIniGen extends UniTempGen {
  readonly #file: IniFile;
  readonly #settings: IniSettings;
  readonly #onSave: (() => void) | undefined;
  #lastRead: Snapshot | undefined;
  #state: 'unread' | 'missing' | 'unreadable' | 'unfinished' | 'synced' = 'unread';
  // Whether the tree has ever been the file's. Until then, writing it would drop keys that nobody has seen.
  #knowsFile = false;
  #changes: ChangeNode | undefined;
  #warnings: readonly IniWarning[] = [];
  #error: CharstarError | null = null;

  /**
   * Nothing is read yet. `options` may also be just the `mode`, as in the original. `save_cb` is called for each header
   * and entry while `commit` rewrites the file, and once when it edits it.
   *
   * @throws `ERR_ARGUMENT` for an unknown option or encoding; `ERR_STATE` in a runtime without files, such as a browser.
   */
  constructor(filename: FileName, options: number | IniOptions = {}, save_cb: (() => void) | null = null) {
    super();
    this.#settings = readIniOptions(options);
    if (save_cb !== null) checkCallback('UniIniGen', save_cb);
    this.#onSave = save_cb ?? undefined;
    this.#file = this.openFile(filename);
    this.tree = new KeyNode<string | undefined>('', undefined);
    this.dirty = true;
  }

  /** @internal The `node` entry point overrides this. */
  protected openFile(_filename: FileName): IniFile {
    fail('ERR_STATE', 'UniIniGen', 'this runtime has no file system');
  }

  /** The lines that the last reading dropped or found not to be UTF-8, in order. After 10,000, one more ends the list. */
  get warnings(): readonly IniWarning[] {
    return this.#warnings;
  }

  /** Why the last `refresh` returned false or threw; `null` if it succeeded. */
  get error(): CharstarError | null {
    return this.#error;
  }

  /** As for `UniTempGen`, but deleting the root leaves it empty. */
  override set(key: UniConfKeyLike, value: WvStringParm): void {
    const path = this.pathOf('set', key);
    const text = readText('set', value);
    this.notifier.batch(() => {
      this.applySet(path, text);
      if (!this.tree) this.applySet('', '');
      if (this.#knowsFile && !this.#settings.preserve) return;
      // Even a value that the tree has already is noted, since another writer may have changed the file's.
      if (text === null || !hasTrailingSlash(path)) {
        this.#changes ??= noChanges();
        recordChange(this.#changes, namesOf('set', path), text);
      }
    });
  }

  /**
   * Replaces the tree with the file's, dropping uncommitted changes, and notifies the differences in key order. If the
   * file has not changed since it was last read, the tree stays as it is. So it does, with false, if the file is
   * missing, cannot be opened or has the sticky bit; `error` says which.
   *
   * @throws `ERR_BOUNDS` for a section, name or value that is one double quote; `ERR_ARGUMENT` for damaged or unmarked
   * UTF-16, UTF-32, and bytes that are not in the `encoding`; `ERR_LIMIT` past `MAX_INI_BYTES`, `MAX_INI_KEYS` or
   * `MAX_KEY_DEPTH`. The message names the file and line.
   */
  override refresh(): boolean {
    super.refresh();
    const before = this.tree;
    this.#state = 'unreadable';
    try {
      this.#load();
    } catch (error) {
      this.#error = this.#failure('read', error);
      if (this.#error === error) throw error;
    }
    const succeeded = this.#error === null;
    this.#announce(before);
    return succeeded;
  }

  #announce(before: ValueNode | undefined): void {
    const after = this.tree as ValueNode;
    if (after === before || !this.notifier.isObserved) return;
    this.notifier.batch(() => postDifferences(this.notifier, before, after));
  }

  #load(): void {
    const snapshot = this.#file.read();
    if (!snapshot || snapshot.isUnfinished) {
      this.#state = snapshot ? 'unfinished' : 'missing';
      this.#error = this.#failure('read', new Error(snapshot ? UNFINISHED : 'there is no such file'));
      return;
    }
    // The stamp alone would miss a rewrite within one tick of the file system's clock.
    if (snapshot.stamp !== this.#lastRead?.stamp || snapshot.content !== this.#lastRead.content) {
      const file = decodeFile(this.#file.name, snapshot.content, this.#settings.encoding);
      ({ tree: this.tree, warnings: this.#warnings } = readIni(file));
      this.#settle(snapshot);
    }
    this.#state = 'synced';
    this.#error = null;
  }

  /** Notes that the tree is the file's. */
  #settle(snapshot: Snapshot | undefined): void {
    this.#lastRead = snapshot;
    this.#state = 'synced';
    this.#knowsFile = true;
    this.#changes = undefined;
    this.dirty = false;
  }

  /**
   * Writes the changes, or creates a missing file. With `preserve`, they are applied to the file as it is at that
   * moment, and the tree then shows the result, with what other writers have changed.
   *
   * The content goes to a temporary file, which is synced and renamed over the old one. That follows a symbolic link
   * and keeps the mode, and the owner where the system allows. If the system refuses, or with `inPlace`, the file
   * itself is written, and has the sticky bit meanwhile.
   *
   * @throws `ERR_STATE` if the file cannot be written, with the system's error as `cause`, or if there are changes and
   * it could not be read; `ERR_ARGUMENT` for a character that the `encoding` lacks; `ERR_LIMIT` if the file would be too
   * large to read back. The old file is then whole, and the changes wait for the next `commit`.
   */
  override commit(): void {
    super.commit();
    const edits = this.#settings.preserve || (this.#state === 'unfinished' && !this.#knowsFile);
    if (!this.#isDue(edits)) return;
    if (!edits && this.#state === 'unreadable') {
      const problem = 'not overwritten, since the last refresh could not read it';
      throw new CharstarError('ERR_STATE', `${this.#file.name}: ${problem}`, { cause: this.#error });
    }
    if (edits) this.#edit();
    else this.#rewrite();
  }

  #isDue(edits: boolean): boolean {
    if (this.#state === 'missing' && !this.#lastRead && !this.#file.exists()) return true;
    if (edits) return this.#changes !== undefined || this.#state === 'unread';
    // `dirty` starts true, but a tree that is still empty must not replace a file that `refresh` missed.
    const isBlank = !this.tree?.hasChildren() && !this.tree?.value;
    return this.dirty && (this.#knowsFile || this.#state === 'unread' || !isBlank);
  }

  #rewrite(): void {
    const { name } = this.#file;
    this.#write(encodeFile(name, writeIni(name, this.tree as ValueNode, this.#onSave), this.#settings.encoding));
    this.#settle(undefined);
  }

  #edit(): void {
    this.#onSave?.();
    const { encoding } = this.#settings;
    const old = this.#attempt('read', () => this.#file.readWhenStill());
    const file = decodeFile(this.#file.name, old?.content ?? markOfNewFile(encoding), encoding);
    const { content, tree, warnings } = editIni(file, this.#changes ?? noChanges());
    if (content !== old?.content || (old.isUnfinished && this.#changes)) this.#write(content);
    const before = this.tree;
    this.tree = tree;
    this.#warnings = warnings;
    this.#settle(undefined);
    this.#announce(before);
  }

  #write(content: string): void {
    this.#attempt('write', () => this.#file.replace(content, this.#settings.mode, this.#settings.inPlace));
  }

  #attempt<T>(verb: string, step: () => T): T {
    try {
      return step();
    } catch (error) {
      throw this.#failure(verb, error);
    }
  }

  /** @internal */
  protected override inspectLabel(): string {
    return JSON.stringify(this.#file.name);
  }

  #failure(verb: string, cause: unknown): CharstarError {
    if (cause instanceof CharstarError) return cause;
    return new CharstarError('ERR_STATE', `${this.#file.name}: cannot ${verb}: ${(cause as Error).message}`, { cause });
  }
}
