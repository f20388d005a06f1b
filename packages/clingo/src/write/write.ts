import { type ByteLike, CharstarError, type Int64 } from '@charstar/core';
import { decodeLatin1, FormatCache, fail, failType, readSize } from '@charstar/core/dialect';
import { c_InvalidWriteFormat, c_ToLargeWriteFormat, noSpace, refuse } from '../errors.js';
import type { RangeLike } from '../range.js';
import { checkRecorder, type cRecorder, record, recordByte } from '../recorder.js';
import { type Placeholder, parseTemplate, type Segment } from './template.js';
import { type c_write_va_arg, callWriteArg, write_format_arg_c } from './write-arg.js';

/** A format string, or the value of a placeholder of a built-in type. Runes and recorders are `ByteLike`. */
export type WriteArgument = ByteLike | Int64 | boolean | RangeLike;

const templates = /* @__PURE__ */ new FormatCache(parseTemplate);

/** Copies a segment's text. Returns false if the call must end here. */
function writeSegment(rec: cRecorder, { source, pieces, ending }: Segment): boolean {
  for (let i = 0; i < pieces.length; i += 2) {
    if (record(rec, source, pieces[i] as number, pieces[i + 1] as number)) continue;
    noSpace(rec);
    // After a skipped piece the original looks for a placeholder, and takes more text for a malformed one.
    if (i + 2 < pieces.length) return false;
  }
  return ending === 'too large' ? refuse(rec, c_ToLargeWriteFormat) : ending !== 'malformed';
}

/** Adds an argument's position, counted from the first format, to our refusal of it. Other errors stay as they are. */
function locate(error: unknown, fn: string, position: number, placeholder: Placeholder | undefined): unknown {
  if (!(error instanceof CharstarError) || error.code !== 'ERR_ARGUMENT') return error;
  const refuser = [fn, 'write_format_arg_c'].find((name) => error.message.startsWith(`${name}: `));
  if (refuser === undefined || error.message.startsWith(`${refuser}: argument `)) return error;
  const purpose = placeholder === undefined ? 'a further format' : spell(fn, placeholder);
  return new CharstarError(
    error.code,
    `${fn}: argument ${position}, for ${purpose}${error.message.slice(refuser.length)}`,
  );
}

function spell(fn: string, { type, format }: Placeholder): string {
  return `{${decodeLatin1(fn, type, 0, type.length)}${format && `:${format}`}}`;
}

/** Takes each argument as the value of the pending placeholder or, if there is none, as a new format string. */
function walk(fn: string, rec: cRecorder, args: unknown[], writeArg: c_write_va_arg | undefined): boolean {
  let segments: readonly Segment[] = [];
  let next = 0;
  let pending: Placeholder | undefined;
  // A callback shifts its value off `args`, and may take more or fewer than one. The built-in types need no shifting.
  for (let i = 0, count = args.length; i < count && args.length > 0; i++) {
    const position = writeArg ? count - args.length : i;
    try {
      if (pending === undefined) {
        segments = templates.get(fn, (writeArg ? args.shift() : args[i]) as ByteLike);
        next = 0;
      } else if (!(writeArg ? callWriteArg(fn, rec, writeArg, args, pending) : pending.writer?.(fn, rec, args[i]))) {
        rec.err ||= c_InvalidWriteFormat;
        return false;
      }
    } catch (error) {
      throw position > 0 ? locate(error, fn, position, pending) : error;
    }
    if (pending === undefined) checkRecorder(fn, rec);
    const segment = segments[next++] as Segment;
    if (!writeSegment(rec, segment)) return false;
    pending = typeof segment.ending === 'string' ? undefined : segment.ending;
  }
  return true;
}

function writeOrUndo(fn: string, rec: cRecorder, args: unknown[], writeArg?: c_write_va_arg): boolean {
  checkRecorder(fn, rec);
  const { pos, space, err } = rec;
  try {
    return walk(fn, rec, args, writeArg);
  } catch (error) {
    Object.assign(rec, { pos, space, err });
    throw error;
  }
}

function writeFirst(fn: string, rec: cRecorder, writeArg: c_write_va_arg, n: number, args: unknown[]): boolean {
  if (typeof writeArg !== 'function') failType(fn, 'a function that writes an argument', writeArg);
  const count = readSize(fn, n);
  if (count > args.length) fail('ERR_ARGUMENT', fn, `n is ${count}, but ${args.length} arguments follow it`);
  args.length = count;
  return writeOrUndo(fn, rec, args, writeArg === write_format_arg_c ? undefined : writeArg);
}

function endLine(rec: cRecorder): boolean {
  return recordByte(rec, 0x0a) || noSpace(rec);
}

/**
 * Writes format strings with `{type:format}` placeholders, each followed by its values. `{{` gives `{`, and inside
 * a format `^^` gives `^` and `^}` gives `}`. A string that no placeholder waits for is a further format string, so
 * pass text that you do not control as the value of `{s}`.
 *
 * Returns false, keeping the output so far, at a malformed placeholder (`err` unchanged), a format of more than 32
 * bytes (`err` 2), an unknown type or a value that fails (`err` 3 unless it is already set).
 * Quirks: it returns true when values run out, and when literal text is skipped for lack of room (`err` 1).
 *
 * @throws `ERR_ARGUMENT` for a value of the wrong type, and `ERR_LIMIT` for a format string past `MAX_FORMAT_BYTES`.
 * Whatever it throws, the recorder is as it was before the call.
 * @example
 * const rec = recorder_c_(64);
 * write_c_(rec, '{s:Q} has {u8:(3r0)}', 'fig', 7, ' seeds'); // true
 * text(rec); // '"fig" has 007 seeds'
 */
export function write_c_(rec: cRecorder, ...args: WriteArgument[]): boolean {
  return writeOrUndo('write_c_', rec, args);
}

/**
 * As {@link write_c_}, and after a true it appends a line feed. Without room for that it returns false with `err` 1.
 *
 * @example
 * const rec = recorder_c_(16);
 * writeln_c_(rec, 'ripe: {bool}', true);
 * text(rec); // 'ripe: true\n'
 */
export function writeln_c_(rec: cRecorder, ...args: WriteArgument[]): boolean {
  return writeOrUndo('writeln_c_', rec, args) && endLine(rec);
}

/**
 * As {@link write_c_} on the first `n` of `args`, with `write_arg` writing each value. That adds types of your own.
 *
 * @throws `ERR_ARGUMENT` if fewer than `n` arguments follow. An error from `write_arg` passes through.
 * @example
 * const writeArg: c_write_va_arg = (rec, list, type, fmt) => {
 *   if (!chars_is_c(type, 'pct')) return write_format_arg_c(rec, list, type, fmt);
 *   return write_c_(rec, '{d:.0}%', 100 * Number(list.shift()));
 * };
 * const rec = recorder_c_(16);
 * write_c(rec, writeArg, 3, '{s}: {pct}', 'ripe', 0.75);
 * text(rec); // 'ripe: 75%'
 */
export function write_c(rec: cRecorder, write_arg: c_write_va_arg, n: number, ...args: unknown[]): boolean {
  return writeFirst('write_c', rec, write_arg, n, args);
}

/**
 * As {@link write_c}, with the line feed of {@link writeln_c_}.
 *
 * @example
 * const rec = recorder_c_(16);
 * writeln_c(rec, write_format_arg_c, 2, '{i8}', 5, 'unused');
 * text(rec); // '5\n'
 */
export function writeln_c(rec: cRecorder, write_arg: c_write_va_arg, n: number, ...args: unknown[]): boolean {
  return writeFirst('writeln_c', rec, write_arg, n, args) && endLine(rec);
}
