/// <reference types="node" />
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, isAbsolute, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkLimit, fail, failType } from '@charstar/core/dialect';
import { readText, toReadable } from '../latin1.js';
import { MAX_INI_BYTES } from '../limits.js';
import type { FileName, IniFile, Snapshot } from './files.js';

// Linux's own limit.
const MAX_SYMLINKS = 40;
const PERMISSIONS = 0o7777;

/** An ini file on Node's file system. Paths are kept as bytes, so a name need not be UTF-8. */
export class NodeFile implements IniFile {
  readonly name: string;
  readonly #path: string;

  constructor(filename: FileName) {
    this.#path = readFileName(filename);
    this.name = toReadable(this.#path);
  }

  exists(): boolean {
    return fs.existsSync(bytesOf(this.#path));
  }

  read(): Snapshot | null {
    let file: number;
    try {
      // Without O_NONBLOCK, opening a named pipe would wait for a writer.
      file = fs.openSync(bytesOf(this.#path), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return null;
      throw error;
    }
    try {
      const stats = fs.fstatSync(file, { bigint: true });
      checkRegular(stats);
      checkLimit(this.name, 'a file size', Number(stats.size), MAX_INI_BYTES);
      const stamp = [stats.dev, stats.ino, stats.ctimeNs].join();
      return { content: fs.readFileSync(file, 'latin1'), stamp };
    } finally {
      fs.closeSync(file);
    }
  }

  replace(content: string, mode: number): void {
    const target = followLinks(this.#path);
    const old = fs.statSync(bytesOf(target), { throwIfNoEntry: false });
    if (old) checkRegular(old);
    const temporary = bytesOf(sibling(target, `.uniconf-${randomUUID()}.tmp`));
    // Private until it has the old file's owner and mode, since the content may be secret.
    const file = fs.openSync(temporary, 'wx', old ? 0o600 : mode);
    try {
      writeAndClose(file, content, old);
      fs.renameSync(temporary, bytesOf(target));
    } catch (error) {
      ifPossible(() => fs.unlinkSync(temporary));
      throw error;
    }
    // The new content is in place by now, and not every system can sync a folder.
    ifPossible(() => syncFolder(dirname(target)));
  }
}

function readFileName(filename: FileName): string {
  const isUrl = filename instanceof URL;
  const text = readText('UniIniGen', isUrl ? filename.href : filename) ?? failType('UniIniGen', 'a file name', null);
  if (!isUrl && !text.startsWith('file://')) return text;
  try {
    return Buffer.from(fileURLToPath(toReadable(text))).toString('latin1');
  } catch (error) {
    fail('ERR_ARGUMENT', 'UniIniGen', `the URL names no local file: ${(error as Error).message}`);
  }
}

function bytesOf(path: string): Buffer {
  return Buffer.from(path, 'latin1');
}

function checkRegular(stats: { isFile(): boolean }): void {
  if (!stats.isFile()) throw new Error('not a regular file');
}

// Not `path.join`, which would resolve `..` without regard to linked folders.
function sibling(path: string, name: string): string {
  return dirname(path) + sep + name;
}

/** Where a write to `path` lands. Unlike `realpath`, it follows a link to a file that does not exist yet. */
function followLinks(path: string): string {
  let target = path;
  for (let links = 0; links <= MAX_SYMLINKS; links++) {
    if (!fs.lstatSync(bytesOf(target), { throwIfNoEntry: false })?.isSymbolicLink()) return target;
    const next = fs.readlinkSync(bytesOf(target), 'buffer').toString('latin1');
    target = isAbsolute(next) ? next : sibling(target, next);
  }
  throw new Error('too many levels of symbolic links');
}

function writeAndClose(file: number, content: string, old: fs.Stats | undefined): void {
  try {
    fs.writeFileSync(file, content, 'latin1');
    if (old) {
      // Anyone may pick one of their own groups, but only root may give a file away.
      ifPossible(() => fs.fchownSync(file, -1, old.gid));
      ifPossible(() => fs.fchownSync(file, old.uid, -1));
      fs.fchmodSync(file, old.mode & PERMISSIONS);
    }
    fs.fsyncSync(file);
  } finally {
    fs.closeSync(file);
  }
}

function syncFolder(path: string): void {
  const folder = fs.openSync(bytesOf(path), 'r');
  try {
    fs.fsyncSync(folder);
  } finally {
    fs.closeSync(folder);
  }
}

function ifPossible(step: () => void): void {
  try {
    step();
  } catch {
    // The commit's outcome does not depend on this step.
  }
}
