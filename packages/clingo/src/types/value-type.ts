import type { ByteLike } from '@charstar/core';
import { decodeLatin1, FormatCache } from '@charstar/core/dialect';
import { c_InvalidWriteFormat, refuse } from '../errors.js';
import { checkRecorder, type cRecorder } from '../recorder.js';

/** The rules of one of the 19 types. `Format` is a parsed format, and `Value` a checked argument. */
export interface Rules<Format, Value> {
  /** Parses a format, which has one character for each byte. `undefined` if it is outside the grammar. */
  parse(format: string): Format | undefined;
  /** Checks a user's argument. */
  read(fn: string, value: never): Value;
  write(fn: string, rec: cRecorder, value: Value, format: Format): boolean;
}

/** Writes an unchecked argument in one format. */
export type Writer = (fn: string, rec: cRecorder, value: unknown) => boolean;

/** Turns the formats of one type into writers, so that a format is parsed once however often it is used. */
export class ValueType<Format = unknown, Value = unknown> {
  readonly #rules: Rules<Format, Value>;
  #writers: FormatCache<Writer> | undefined;

  constructor(rules: Rules<Format, Value>) {
    this.#rules = rules;
  }

  /** The writer for `format`, which has one character for each byte. */
  compile(format: string): Writer {
    const { parse, read, write } = this.#rules;
    const parsed = parse(format);
    return (fn, rec, argument) => {
      const value = read(fn, argument as never);
      // After the argument, whose own methods may have touched the recorder.
      checkRecorder(fn, rec);
      return parsed === undefined ? refuse(rec, c_InvalidWriteFormat) : write(fn, rec, value, parsed);
    };
  }

  /** The whole of a public `write_<type>_c` function. */
  write(fn: string, rec: cRecorder, value: unknown, fmt: ByteLike): boolean {
    this.#writers ??= new FormatCache((caller, bytes) => this.compile(decodeLatin1(caller, bytes, 0, bytes.length)));
    return this.#writers.get(fn, fmt)(fn, rec, value);
  }
}
