/// <reference types="node" />
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, isAbsolute, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkLimit, fail, failType } from '@charstar/core/dialect';
import { readText, toReadable } from '../latin1.js';
import { MAX_INI_BYTES } from '../limits.js';
import type { FileName, IniFile, Snapshot } from './files.js';
import { ifPossible, overwrite, replaceByRename, STICKY } from './node-writes.js';

// Linux's own limit.
const MAX_SYMLINKS = 40;
// How a folder refuses a new file or a rename, and how a mount point refuses to be replaced. A full disk is not here.
const REFUSALS = ['EACCES', 'EPERM', 'EROFS', 'EBUSY', 'EXDEV'];
const PAUSE_MS = 50;
const MAX_PAUSES = 40;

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
      return { content: fs.readFileSync(file, 'latin1'), stamp, isUnfinished: (Number(stats.mode) & STICKY) !== 0 };
    } finally {
      fs.closeSync(file);
    }
  }

  readWhenStill(): Snapshot | null {
    let snapshot = this.read();
    for (let pauses = 0; snapshot?.isUnfinished; pauses++) {
      if (pauses === MAX_PAUSES) throw new Error('another program is still writing it');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
      const earlier = snapshot;
      snapshot = this.read();
      if (snapshot?.stamp === earlier.stamp && snapshot.content === earlier.content) break;
    }
    return snapshot;
  }

  replace(content: string, mode: number, inPlace: boolean): void {
    const target = followLinks(this.#path);
    const old = fs.statSync(bytesOf(target), { throwIfNoEntry: false });
    if (old) checkRegular(old);
    if (!(old && inPlace) && tryRename(target, content, old, mode)) return;
    overwrite(bytesOf(target), bytesOf(content));
  }
}

/** False if `old` cannot be replaced, though it may still be written. */
function tryRename(target: string, content: string, old: fs.Stats | undefined, mode: number): boolean {
  try {
    replaceByRename(bytesOf(target), bytesOf(sibling(target, `.uniconf-${randomUUID()}.tmp`)), content, old, mode);
  } catch (error) {
    if (old && REFUSALS.includes((error as NodeJS.ErrnoException).code ?? '')) return false;
    throw error;
  }
  // The new content is in place by now, and not every system can sync a folder.
  ifPossible(() => syncFolder(dirname(target)));
  return true;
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

function syncFolder(path: string): void {
  const folder = fs.openSync(bytesOf(path), 'r');
  try {
    fs.fsyncSync(folder);
  } finally {
    fs.closeSync(folder);
  }
}
