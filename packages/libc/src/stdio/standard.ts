import type { ByteLike, Char } from '@charstar/core';
import type { PrintArguments, PrintFormat } from '../formats/print.js';
import type { ScanArguments, ScanFormat } from '../formats/scan.js';
import { ConsoleDevice } from '../streams/console-device.js';
import { READING, WRITING } from '../streams/mode.js';
import { type FILE, Stream } from '../streams/stream.js';
import { nextByte, scanFrom } from './read.js';
import { printTo, putByte, putError, putLine } from './write.js';

/** Standard input. Reading it blocks. In a browser it is empty. */
export const stdin: FILE = /* @__PURE__ */ new Stream(/* @__PURE__ */ new ConsoleDevice('log'), READING);

/**
 * Standard output. It is written line by line on a terminal, and otherwise in blocks and when the process exits, so call
 * `fflush(stdout)` before a `console.log`. In a browser each line goes to `console.log`.
 */
export const stdout: FILE = /* @__PURE__ */ new Stream(/* @__PURE__ */ new ConsoleDevice('log'), WRITING);

/** Standard error, which holds nothing back. In a browser each line goes to `console.error`. */
export const stderr: FILE = /* @__PURE__ */ new Stream(/* @__PURE__ */ new ConsoleDevice('error'), WRITING);

/** `fgetc` on {@link stdin}. */
export function getchar(): number {
  return nextByte('getchar', stdin);
}

/** `fscanf` on {@link stdin}. */
export function scanf<F extends ByteLike>(format: ScanFormat<F>, ...outs: ScanArguments<F>): number {
  return scanFrom('scanf', stdin, format, outs);
}

/** `fputc` on {@link stdout}. */
export function putchar(c: Char): number {
  return putByte('putchar', c, stdout);
}

/** Writes `s` and a newline to {@link stdout}. Returns how many bytes those are, or `EOF` on an error. */
export function puts(s: ByteLike): number {
  return putLine(s, stdout);
}

/** `fprintf` on {@link stdout}. */
export function printf<F extends ByteLike>(format: PrintFormat<F>, ...args: PrintArguments<F>): number {
  return printTo('printf', stdout, format, args);
}

/** Writes `s`, a colon and the message for `errno` as a line on {@link stderr}; only the message if `s` is `null` or empty. */
export function perror(s: ByteLike | null): void {
  putError(s, stderr);
}
