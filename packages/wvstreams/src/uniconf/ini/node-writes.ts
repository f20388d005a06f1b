/// <reference types="node" />
// The two ways to give a file new content without losing the old.
import fs from 'node:fs';

/** On a file, the original's sign that a write in place is under way. */
export const STICKY = 0o1000;
const PERMISSIONS = 0o7777 & ~STICKY;

/** Writes `temporary` and renames it to `target`, which was `old`. If there was none, it gets `mode`. */
export function replaceByRename(
  target: Buffer,
  temporary: Buffer,
  content: string,
  old: fs.Stats | undefined,
  mode: number,
): void {
  // Private until it has the old file's owner and mode, since the content may be secret.
  const file = fs.openSync(temporary, 'wx', old ? 0o600 : mode & PERMISSIONS);
  try {
    writeAndClose(file, content, old);
    fs.renameSync(temporary, target);
  } catch (error) {
    ifPossible(() => fs.unlinkSync(temporary));
    throw error;
  }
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

/** Writes over the file itself. If that fails, it puts the old content back; if that fails too, the sticky bit stays. */
export function overwrite(target: Buffer, content: Buffer): void {
  const file = fs.openSync(target, 'r+');
  try {
    const { mode } = fs.fstatSync(file);
    const old = fs.readFileSync(file);
    // Only its owner may change a file's mode. Anyone else writes without the sign, as in the original, but must not
    // write a file that has it: they could not clear it, and no reader would accept the result.
    const mark = (): void => fs.fchmodSync(file, (mode & PERMISSIONS) | STICKY);
    if (mode & STICKY) mark();
    else ifPossible(mark);
    let isOldIntact = true;
    try {
      // The part that needs new room goes first, so that a full disk shows before any old byte is touched.
      writeRange(file, content, old.length, content.length);
      fs.fsyncSync(file);
      isOldIntact = false;
      writeRange(file, content, 0, Math.min(old.length, content.length));
      cutAndSync(file, content.length);
    } catch (error) {
      ifPossible(() => {
        if (!isOldIntact) writeRange(file, old, 0, old.length);
        cutAndSync(file, old.length);
        fs.fchmodSync(file, mode & (PERMISSIONS | STICKY));
      });
      throw error;
    }
    if (fs.fstatSync(file).mode & STICKY) fs.fchmodSync(file, mode & PERMISSIONS);
  } finally {
    fs.closeSync(file);
  }
}

function writeRange(file: number, bytes: Buffer, start: number, end: number): void {
  for (let at = start; at < end; ) at += fs.writeSync(file, bytes, at, end - at, at);
}

function cutAndSync(file: number, length: number): void {
  fs.ftruncateSync(file, length);
  fs.fsyncSync(file);
}

export function ifPossible(step: () => void): void {
  try {
    step();
  } catch {
    // The commit's outcome does not depend on this step.
  }
}
