import { CharstarError } from '@charstar/core';
import { fail, failType, readSize } from '@charstar/core/dialect';
import type { WvStringParm } from '../../strings/parameter.js';
import { UniTempGen, type ValueNode } from '../generators/temp.js';
import type { UniConfKeyLike } from '../keys/key.js';
import { KeyNode } from '../keys/key-node.js';
import { postDifferences } from './differences.js';
import type { FileName, IniFile, Snapshot } from './files.js';
import { type IniWarning, readIni } from './reader.js';
import { writeIni } from './writer.js';

/**
 * A `UniTempGen` that `refresh` reads from an ini file and `commit` writes to it. Its root always exists, and its
 * moniker is `ini:` and the file's name. It needs Node's file system, or Bun's or Deno's.
 *
 * `commit` rewrites the whole file, and so drops its comments and the lines in `warnings`, as the original does.
 * Quirk: only `refresh` reads, so a `commit` without one replaces the file with just the keys that were set.
 */
export class UniIniGen extends UniTempGen {
  readonly #file: IniFile;
  readonly #mode: number;
  #lastRead: Snapshot | undefined;
  #state: 'unread' | 'missing' | 'unreadable' | 'synced' = 'unread';
  #warnings: readonly IniWarning[] = [];
  #error: CharstarError | null = null;

  /**
   * Nothing is read yet. If `commit` creates the file, it gets `create_mode`, less the umask.
   *
   * @throws `ERR_STATE` in a runtime without files, such as a browser.
   */
  constructor(filename: FileName, create_mode = 0o666) {
    super();
    this.#mode = readSize('UniIniGen', create_mode);
    if (this.#mode > 0o7777) failType('UniIniGen', 'a file mode', create_mode);
    this.#file = this.openFile(filename);
    this.tree = new KeyNode<string | undefined>('', undefined);
  }

  /** @internal The `node` entry point overrides this. */
  protected openFile(_filename: FileName): IniFile {
    fail('ERR_STATE', 'UniIniGen', 'this runtime has no file system');
  }

  /** What the last reading of the file dropped, in order. After 10,000, one more says that the rest are left out. */
  get warnings(): readonly IniWarning[] {
    return this.#warnings;
  }

  /** Why the last `refresh` returned false or threw; `null` if it succeeded. */
  get error(): CharstarError | null {
    return this.#error;
  }

  /** As for `UniTempGen`, but deleting the root leaves it empty. */
  override set(key: UniConfKeyLike, value: WvStringParm): void {
    this.notifier.batch(() => {
      super.set(key, value);
      if (!this.tree) super.set('', '');
    });
  }

  /**
   * Replaces the tree with the file's, dropping uncommitted changes, and notifies the differences in key order. If the
   * file has not changed since it was last read, the tree stays as it is. So it does, with false, if the file is
   * missing or cannot be opened; `error` says which.
   *
   * @throws `ERR_BOUNDS` for a section, name or value that is one double quote; `ERR_ARGUMENT` for damaged or unmarked
   * UTF-16, and UTF-32; `ERR_LIMIT` past `MAX_INI_BYTES`, `MAX_INI_KEYS` or `MAX_KEY_DEPTH`. The message names the
   * file and line.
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
    const after = this.tree as ValueNode;
    const succeeded = this.#error === null;
    if (after !== before && this.notifier.isObserved) {
      this.notifier.batch(() => postDifferences(this.notifier, before, after));
    }
    return succeeded;
  }

  #load(): void {
    const snapshot = this.#file.read();
    if (!snapshot) {
      this.#state = 'missing';
      this.#error = this.#failure('read', new Error('there is no such file'));
      return;
    }
    // The stamp alone would miss a rewrite within one tick of the file system's clock.
    if (snapshot.stamp !== this.#lastRead?.stamp || snapshot.content !== this.#lastRead.content) {
      ({ tree: this.tree, warnings: this.#warnings } = readIni(this.#file.name, snapshot.content));
      this.#lastRead = snapshot;
      this.isDirty = false;
    }
    this.#state = 'synced';
    this.#error = null;
  }

  /**
   * Writes the tree, if it has changed or the file was never read: to a temporary file, which is synced and renamed
   * over the old one. That follows a symbolic link and keeps the mode, and the owner where the system allows.
   *
   * @throws `ERR_STATE` if the file cannot be written, with the system's error as `cause`, or if there are changes and
   * the last `refresh` found a file that it could not read; `ERR_LIMIT` if the file would be too large to read back.
   * The old file is then whole, and the changes wait for the next `commit`.
   */
  override commit(): void {
    super.commit();
    const file = this.#file;
    const isNew = this.#state === 'unread' || (this.#state === 'missing' && !this.#lastRead && !file.exists());
    if (!this.isDirty && !isNew) return;
    if (this.#state === 'unreadable') {
      const problem = 'not overwritten, since the last refresh could not read it';
      throw new CharstarError('ERR_STATE', `${file.name}: ${problem}`, { cause: this.#error });
    }
    try {
      file.replace(writeIni(file.name, this.tree as ValueNode), this.#mode);
    } catch (error) {
      throw this.#failure('write', error);
    }
    this.isDirty = false;
    this.#state = 'synced';
    this.#lastRead = undefined;
  }

  #failure(verb: string, cause: unknown): CharstarError {
    if (cause instanceof CharstarError) return cause;
    return new CharstarError('ERR_STATE', `${this.#file.name}: cannot ${verb}: ${(cause as Error).message}`, { cause });
  }
}
