import { Buffer } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { type ByteLike, CharstarError } from '@charstar/core';
import { type ByteBuffer, readCString } from '@charstar/core/dialect';
import { commit, type ElinksString, open, rollBack } from './string.js';

const CHUNK = 0x10000;

function appendFile(out: ByteBuffer, path: Uint8Array): void {
  const file = openSync(Buffer.from(path), 'r');
  try {
    // The size is only a hint: a pipe reports 0, and a file may grow.
    out.reserve(fstatSync(file).size);
    const chunk = new Uint8Array(CHUNK);
    for (let count = readSync(file, chunk); count > 0; count = readSync(file, chunk)) out.append(chunk, 0, count);
  } finally {
    closeSync(file);
  }
}

/** The form for runtimes that have files. `./file.ts` holds the contract, and the types that users see. */
export function add_file_to_string(string: ElinksString, filename: ByteLike): ElinksString | null {
  const path = readCString('add_file_to_string', filename);
  const out = open('add_file_to_string', string);
  try {
    appendFile(out, path);
  } catch (error) {
    rollBack(string);
    if (error instanceof CharstarError) throw error;
    return null;
  }
  return commit(string, out);
}
