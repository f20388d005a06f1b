import { decodeLatin1 } from '@charstar/core/dialect';
import { boolType } from '../types/bool.js';
import { byteType, charType } from '../types/byte.js';
import { doubleType, floatType } from '../types/floats.js';
import { bytesType } from '../types/hex-dump.js';
import {
  int8Type,
  int16Type,
  int32Type,
  int64Type,
  uint8Type,
  uint16Type,
  uint32Type,
  uint64Type,
} from '../types/integers.js';
import { rangeType } from '../types/range.js';
import { recordedType } from '../types/recorded.js';
import { runeType } from '../types/rune.js';
import { charsType, cstrType } from '../types/text.js';
import type { ValueType } from '../types/value-type.js';

const LONGEST_NAME = 4;

const TYPES = /* @__PURE__ */ new Map<string, ValueType>([
  ['bool', boolType],
  ['b', byteType],
  ['bs', bytesType],
  ['c', charType],
  ['cs', charsType],
  ['d', doubleType],
  ['f', floatType],
  ['i8', int8Type],
  ['i16', int16Type],
  ['i32', int32Type],
  ['i64', int64Type],
  ['r', runeType],
  ['rec', recordedType],
  ['rng', rangeType],
  ['s', cstrType],
  ['u8', uint8Type],
  ['u16', uint16Type],
  ['u32', uint32Type],
  ['u64', uint64Type],
]);

/** The built-in type that a placeholder calls `name`. */
export function findType(fn: string, name: Uint8Array): ValueType | undefined {
  return name.length > LONGEST_NAME ? undefined : TYPES.get(decodeLatin1(fn, name, 0, name.length));
}
