import { isBytes } from '../../bytes/input.js';
import { writeFloatField } from '../float.js';
import { writeIntegerField } from '../integer.js';
import { padField } from '../layout.js';
import { type Conversion, LEFT, type PrintFormat } from '../parse-format.js';
import { stageDecimal, stageHex, stageLongDecimal, stagePointer } from './integers.js';
import { stageBytes, stageWords } from './stage.js';
import { stageCString, stageText } from './strings.js';

const bytes = stageBytes;
const words = stageWords;

// This leaves a string its room at the end of the stage.
const LONGEST = 2048;

/**
 * Prints an everyday text to the stage and returns its length. It runs none of the user's code and never throws: it
 * declines with -1 a long text, a string object, `%m`, most `*` sizes and every bad argument, for `render` to take.
 */
export function printShort(format: PrintFormat, args: readonly unknown[]): number {
  if (!Array.isArray(args) || args.length < format.argumentCount) return -1;
  const { literals, after } = format;
  // `| 0` keeps this in a register, whatever the writers return.
  let at = 0;
  for (let conversion = format.first; conversion !== null; conversion = conversion.next) {
    const { before, argument, shortcut } = conversion;
    if (at + conversion.room > LONGEST) return -1;
    words.setInt32(at, conversion.firstWord, true);
    if (before > 4) stageLiteral(at, literals, conversion.wordIndex, before);
    const start = (at + before) | 0;
    const value = argument < 0 ? null : args[argument];
    if (shortcut === 'string') {
      const precision = conversion.precisionArgument < 0 ? conversion.precision : args[conversion.precisionArgument];
      if (typeof precision !== 'number' || (precision | 0) !== precision) return -1;
      if (typeof value === 'string') at = stageText(start, value, precision | 0) | 0;
      else if (isBytes(value) && value[0] !== undefined) at = stageCString(start, value, precision | 0) | 0;
      else return -1;
    } else if (shortcut === 'decimal' && typeof value === 'number' && (value & 0x7fffffff) === value) {
      at = stageDecimal(start, value | 0, conversion.leastDigits) | 0;
    } else if (shortcut === 'char' && typeof value === 'number' && (value | 0) === value) {
      bytes[start] = value;
      at = (start + 1) | 0;
    } else {
      at = stageField(start, conversion, value) | 0;
    }
    if (at < 0) return -1;
    // `%%` ignores its width.
    if (at - start < conversion.width && argument >= 0) at = pad(start, at, conversion) | 0;
  }
  if (at + after > LONGEST) return -1;
  if (after > 0) stageLiteral(at, literals, literals.length - ((after + 3) >> 2), after);
  return at + after;
}

/** Writes whole words, whose padding the next field overwrites. */
function stageLiteral(start: number, literals: Int32Array, wordIndex: number, length: number): void {
  for (let k = 0; k < length; k += 4) words.setInt32(start + k, literals[wordIndex + (k >> 2)], true);
}

function stageField(start: number, conversion: Conversion, value: unknown): number {
  const { shortcut, kind, leastDigits } = conversion;
  if (shortcut === 'none') return -1;
  if (kind === 'bare') {
    bytes[start] = 0x25;
    return start + 1;
  }
  if (kind === 'float') return typeof value === 'number' ? writeFloatField(bytes, start, conversion, value) : -1;
  if (typeof value === 'number') {
    if (shortcut === 'hex' && value >>> 0 === value) return stageHex(start, value | 0, leastDigits, conversion.upper);
    if (shortcut === 'decimal' && conversion.letter === 0x64 && value < 0 && (-value | 0) === -value) {
      bytes[start] = 0x2d;
      return stageDecimal(start + 1, -value | 0, leastDigits - 1);
    }
    if (value > 0 && Number.isSafeInteger(value)) {
      if (shortcut === 'pointer') return stagePointer(start, value);
      if (shortcut === 'decimal' && conversion.bits === 64) return stageLongDecimal(start, value);
    }
  }
  return writeIntegerField(bytes, start, conversion, value);
}

function pad(start: number, end: number, conversion: Conversion): number {
  if ((conversion.flags & LEFT) === 0) return padField(bytes, start, end, conversion);
  for (let at = end; at < start + conversion.width; at += 4) words.setInt32(at, 0x20202020, true);
  return start + conversion.width;
}
