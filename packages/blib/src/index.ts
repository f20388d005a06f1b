export { type ByteLike, type Char, CharstarError, cstr, type Ref, ref, text } from '@charstar/core';
export { type Measured, rapidncmp, rapidStringscmp, rapidstrcmp } from './compare.js';
export { bstrlen } from './length.js';
export { hallocString, MeasuredBuffer, vallocString } from './measured-buffer.js';
export { hfreeMeasuredBuffers, MeasuredBuffers } from './measured-buffers.js';
export { BLIB_MAXIMUM_SUBSTRING_SIZE, BLIB_MAXIMUM_SUBSTRINGS, bSplitToStrings, type SplitLimits } from './split.js';
export { bSafeWideCharToByte, bWideCharToByte, type WideString } from './wide.js';
