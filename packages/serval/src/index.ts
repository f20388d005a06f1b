export { type ByteLike, type Char, CharstarError, cstr, type Ref, ref, text } from '@charstar/core';
export { StringDescr_clone, StringDescr_cloneFrom, StringDescr_cloneSegment } from './clone.js';
export {
  StringDescr_compare,
  StringDescr_compareFrom,
  StringDescr_compareFromNoCase,
  StringDescr_compareNoCase,
  StringDescr_compareSegment,
  StringDescr_compareSegmentNoCase,
} from './compare.js';
export { StringDescr_copy, StringDescr_copyFrom, StringDescr_copySegment } from './copy.js';
export { type Described, StringDescr_T } from './descriptor.js';
export {
  StringDescr_get,
  StringDescr_getLength,
  StringDescr_isValid,
  StringDescr_set,
  StringDescr_wrap,
} from './fields.js';
export { StringDescr_charAt, StringDescr_findFirstChar, StringDescr_findLastChar } from './find.js';
export { StringDescr_parseUInt } from './parse.js';
