// The toolkit that dialects are written with. Its `read*`, `borrow*` and `check*` functions validate a user's
// arguments; the others trust the ranges that they are given. `fn` is the public function that an error names.
export { checkBounds, readBoolean, readChar, readDouble, readInteger, readSize, wrapInteger } from './arguments.js';
export {
  digitValue,
  hexDigit,
  isAlphanumeric,
  isDigit,
  isSpace,
  toLower,
  toUpper,
  trimEnd,
  trimStart,
} from './ascii.js';
export { borrowAt, codePointAtByte } from './bytes/borrow-at.js';
export { ByteBuffer } from './bytes/byte-buffer.js';
export { ByteString } from './bytes/byte-string.js';
export { byteAt, cLength, measureCString, newCString, readCString, writeCString } from './bytes/c-string.js';
export { contentLength, readContent } from './bytes/content.js';
export { allocate, copyBytes, copyOf, moveBytes, moveTerminated, overlaps } from './bytes/copy.js';
export { decodeLatin1, decodeUtf8 } from './bytes/decode.js';
export { contentTag, Hidden } from './bytes/equality.js';
export {
  borrowBytes,
  borrowBytesOrNull,
  isByteLike,
  isBytes,
  readBytes,
  readBytesOrNull,
  readDestination,
  type Slot,
} from './bytes/input.js';
export { INSPECT, showContent } from './bytes/inspect.js';
export { encodedSize, equalTexts, findInText, indexInText, upToNul, utf8Length } from './bytes/js-string.js';
export { allocatePooled, keepBytes, pooledCString } from './bytes/pool.js';
export { compareCStrings, compareCStringsNoCase, mismatch, mismatchNoCase } from './cstring/compare.js';
export { writePadded } from './cstring/padded.js';
export { pointerInto } from './cstring/pointer.js';
export { findByteOrEnd, findBytesNoCase, findInCString, findInCStringNoCase } from './cstring/search.js';
export { fail, failArgument, failType } from './errors.js';
export { FormatCache } from './format-cache.js';
export { decodeBase64, decodeBase64Text, encodeBase64 } from './kernels/base64.js';
export { lowerCase, upperCase } from './kernels/case.js';
export { commonPrefix, commonPrefixNoCase, sameBytes, sameBytesNoCase } from './kernels/compare.js';
export { appendEscaped, findEscaped } from './kernels/escape.js';
export { EscapeTable } from './kernels/escape-table.js';
export { findByte, findBytes, findLastByte } from './kernels/find.js';
export { decodeHex, encodeHex } from './kernels/hex.js';
export { orderBytes } from './kernels/order.js';
export { base64Digit, base64Value } from './kernels/plain/base64.js';
export { countSequences } from './kernels/utf8.js';
export { checkLimit } from './limits.js';
export { appendDigits, appendInteger } from './printf/digits.js';
export { formatBytes, formatInto, formatText, formatWhole } from './printf/printf.js';
export type { DescribeErrno } from './printf/render.js';
export { checkRef } from './ref.js';
export { scanFloats } from './scanf/floats.js';
export type { ScanSource } from './scanf/match.js';
export { parseInteger } from './scanf/parse-integer.js';
export { parsed } from './scanf/parsed.js';
export { scan, scanStream, scanToValues } from './scanf/sscanf.js';
export { stringToInteger, stringToReal } from './scanf/strto.js';
export { decodeSequence, isCanonical, isContinuation, sequenceLength } from './utf8.js';
export { checkWritable } from './writable.js';
