import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import process from 'node:process';
import { setTimeout as delay } from 'node:timers/promises';
import { Interruption } from '../evaluate/outcome.js';
import {
  confine,
  describeExit,
  describeTimeout,
  LOADING_MS,
  OWN_GROUP,
  relayOutput,
  watchSilence,
} from '../isolate/children.js';

const MAX_REPLY_MIB = 16;
const NEWLINE = 10;
const FAREWELL_MS = 1000;

/** A line for the shell, or a program and its arguments. */
export type Command = string | readonly [string, ...string[]];

/** A running program that answers each line with one line, in order. */
export class Channel {
  /** Why the program can answer no more. */
  ending: { hung: boolean; message: string } | undefined;
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #closed: Promise<void>;
  readonly #kill: () => void;
  readonly #stopWatching: () => void;
  readonly #waiting: { resolve(line: Uint8Array): void; reject(error: Error): void }[] = [];
  #pieces: Uint8Array[] = [];
  #length = 0;
  #hasAnswered = false;

  constructor(command: Command, timeoutMs: number) {
    const child =
      typeof command === 'string'
        ? spawn(command, { ...OWN_GROUP, shell: true })
        : spawn(command[0], command.slice(1), OWN_GROUP);
    this.#child = child;
    this.#kill = confine(child);
    this.#closed = new Promise((resolve) => {
      child.on('close', (code, signal) => resolve(this.end(describeExit(code, signal))));
      child.on('error', (error) => resolve(this.end(error.message)));
    });
    // A program that stops reading is reported by its exit or its silence.
    child.stdin.on('error', () => {});
    child.stdout.on('data', (chunk) => this.#receive(chunk));
    child.stderr.on('data', relayOutput);
    const isActive = (): boolean => {
      const active = this.#hasAnswered || this.#waiting.length === 0;
      this.#hasAnswered = false;
      return active;
    };
    this.#stopWatching = watchSilence(timeoutMs + LOADING_MS, timeoutMs, isActive, () =>
      this.end(describeTimeout(timeoutMs), true),
    );
  }

  /** Rejects with an {@link Interruption} if the program ends, hangs or floods before it has answered. */
  ask(line: string): Promise<Uint8Array> {
    if (this.ending) return Promise.reject(Interruption.failing(this.ending.message));
    const { stdin } = this.#child;
    if (!stdin.writableCorked) {
      stdin.cork();
      process.nextTick(() => stdin.uncork());
    }
    stdin.write(`${line}\n`);
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }

  /** Kills the program, and fails what it has not answered. */
  end(message: string, hung = false): void {
    if (this.ending) return;
    this.ending = { hung, message };
    this.#stopWatching();
    this.#kill();
    // A process that left the group may still hold the pipes.
    for (const pipe of this.#child.stdio) pipe?.destroy();
    for (const { reject } of this.#waiting.splice(0)) reject(Interruption.failing(message));
  }

  /** Ends the program's input, and gives it a moment to leave by itself. */
  async close(): Promise<void> {
    if (!this.ending) this.#child.stdin.end();
    await Promise.race([this.#closed, delay(FAREWELL_MS, undefined, { ref: false })]);
    this.end('the program was closed');
  }

  #receive(chunk: Uint8Array): void {
    for (let start = 0; start < chunk.length && !this.ending; ) {
      const newline = chunk.indexOf(NEWLINE, start);
      const end = newline < 0 ? chunk.length : newline;
      this.#pieces.push(chunk.subarray(start, end));
      this.#length += end - start;
      start = end + 1;
      if (this.#length > MAX_REPLY_MIB * 2 ** 20) this.end(`the reply passed ${MAX_REPLY_MIB} MiB, and was cut off`);
      else if (newline >= 0) this.#deliver(start < chunk.length);
    }
  }

  #deliver(hasMore: boolean): void {
    const line = Buffer.concat(this.#pieces);
    this.#pieces = [];
    this.#length = 0;
    this.#hasAnswered = true;
    if (this.#waiting.length > (hasMore ? 1 : 0)) this.#waiting.shift()?.resolve(line);
    else this.end('the program wrote more than one line for a request; other output belongs on standard error');
  }
}
