import type { Task } from '../inputs.js';
import { append, format } from './build.js';
import { slice, split } from './cut.js';
import { decodeBase64, encodeBase64, encodeHex, escapeForHtml, escapeWithBackslashes } from './encode.js';
import { characters, codePoints, length } from './length.js';
import { parse } from './parse.js';
import { compare, findByte, findText, tellApart } from './search.js';

export const TASKS: readonly Task[] = [
  ...[length, characters, codePoints, compare, tellApart, findByte, findText, slice, split, append, format, parse],
  ...[escapeForHtml, escapeWithBackslashes, encodeHex, encodeBase64, decodeBase64],
];
