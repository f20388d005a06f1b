import { MAX_BYTES, MAX_FIELD_WIDTH } from '@charstar/core';
import { checkLimit, fail, findByte, isAlphanumeric, isDigit } from '@charstar/core/dialect';
import { atoi } from './parameter.js';

export const MAX_ARGUMENTS = 20;
const [SPACE, DOLLAR, PERCENT, DOT, ZERO, LETTER_C, LETTER_S] = [0x20, 0x24, 0x25, 0x2e, 0x30, 0x63, 0x73];

/** A `%s` or `%c`. */
export interface Conversion {
  /** As it is written, for errors. */
  spelling: Uint8Array;
  isCharacter: boolean;
  argument: number;
  padding: number;
  /** Negative to pad on the right. */
  width: number;
  /** 0 for none. */
  precision: number;
}

/** The first index from `start` of a letter, `%`, `stop` or `otherStop`. Whatever lies between is ignored. */
function skipTo(format: Uint8Array, start: number, stop: number, otherStop: number): number {
  for (let i = start; i < format.length; i++) {
    const byte = format[i] as number;
    if (byte === PERCENT || byte === stop || byte === otherStop || (isAlphanumeric(byte) && !isDigit(byte))) return i;
  }
  return format.length;
}

/** Splits a WvStreams format into its literal texts and conversions. */
export function parseFormat(fn: string, format: Uint8Array): (Uint8Array | Conversion)[] {
  const pieces: (Uint8Array | Conversion)[] = [];
  let consumed = 0;
  let totalWidth = 0;
  let literal = 0;
  for (let percent = findByte(format, PERCENT, 0, format.length); percent >= 0; ) {
    if (percent > literal) pieces.push(format.subarray(literal, percent));
    const dot = skipTo(format, percent + 1, DOT, DOLLAR);
    const dollar = skipTo(format, dot, DOLLAR, DOLLAR);
    const last = skipTo(format, dollar, PERCENT, PERCENT);
    const letter = format[last];
    if (letter === LETTER_S || letter === LETTER_C) {
      const isCharacter = letter === LETTER_C;
      const position = atoi(format, dollar + 1, last);
      const width = isCharacter ? 0 : atoi(format, percent + 1, dot);
      const precision = isCharacter ? 0 : atoi(format, dot + 1, dollar);
      const argument = position > 0 ? position - 1 : consumed++;
      if (consumed > MAX_ARGUMENTS) fail('ERR_ARGUMENT', fn, `the format takes more than ${MAX_ARGUMENTS} arguments`);
      if (precision < 0) fail('ERR_ARGUMENT', fn, `the precision ${precision} is negative`);
      checkLimit(fn, 'a width', Math.abs(width), MAX_FIELD_WIDTH);
      totalWidth += Math.abs(width);
      checkLimit(fn, 'a length', totalWidth, MAX_BYTES);
      pieces.push({
        spelling: format.subarray(percent, last + 1),
        isCharacter,
        argument,
        padding: format[percent + 1] === ZERO ? ZERO : SPACE,
        width,
        precision,
      });
    } else if (letter !== PERCENT) {
      fail('ERR_ARGUMENT', fn, `the conversion at byte ${percent} is not %s, %c or %%`);
    }
    // The second sign of `%%` starts the next literal.
    literal = letter === PERCENT ? last : last + 1;
    percent = findByte(format, PERCENT, last + 1, format.length);
  }
  if (literal < format.length) pieces.push(format.subarray(literal));
  return pieces;
}
