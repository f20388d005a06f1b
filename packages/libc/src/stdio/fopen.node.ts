import type { ByteLike } from '@charstar/core';
import { readCString } from '@charstar/core/dialect';
import { openDevice } from '../streams/descriptor-device.node.js';
import { readMode } from '../streams/mode.js';
import { type FILE, Stream } from '../streams/stream.js';

/** The form for runtimes that have files. `./fopen.ts` holds the contract, and the types that users see. */
export function fopen(filename: ByteLike, mode: ByteLike): FILE | null {
  const path = readCString('fopen', filename);
  const wanted = readMode('fopen', mode, /\+/);
  const device = wanted && openDevice(path, wanted);
  return device && new Stream(device, wanted);
}
