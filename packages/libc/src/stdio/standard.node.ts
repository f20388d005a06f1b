// The forms for runtimes that have descriptors. `./standard.ts` holds the contracts, and the types that users see.
import type { ByteLike, Char, FormatArgument } from '@charstar/core';
import type { ScanTarget } from '../formats/scan.js';
import { READING, WRITING } from '../streams/mode.js';
import { StandardDevice } from '../streams/standard-device.node.js';
import { Stream } from '../streams/stream.js';
import { nextByte, scanFrom } from './read.js';
import { printTo, putByte, putError, putLine } from './write.js';

const showPrompt = (): void => stdout.output.flushLine();

export const stdin: Stream = /* @__PURE__ */ new Stream(/* @__PURE__ */ new StandardDevice(0, showPrompt), READING);
export const stdout: Stream = /* @__PURE__ */ new Stream(/* @__PURE__ */ new StandardDevice(1), WRITING);
export const stderr: Stream = /* @__PURE__ */ new Stream(/* @__PURE__ */ new StandardDevice(2), WRITING);

export function getchar(): number {
  return nextByte('getchar', stdin);
}

export function scanf(format: ByteLike, ...outs: ScanTarget[]): number {
  return scanFrom('scanf', stdin, format, outs);
}

export function putchar(c: Char): number {
  return putByte('putchar', c, stdout);
}

export function puts(s: ByteLike): number {
  return putLine(s, stdout);
}

export function printf(format: ByteLike, ...args: FormatArgument[]): number {
  return printTo('printf', stdout, format, args);
}

export function perror(s: ByteLike | null): void {
  putError(s, stderr);
}
