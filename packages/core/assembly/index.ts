// AssemblyScript. Each kernel works on one window, which src/kernels/simd copies in and out.
export { decodeBase64, encodeBase64 } from './base64';
export { flipCase } from './case';
export { commonPrefix } from './compare';
export { escapeAll, findEscaped } from './escape';
export { findByte } from './find';
export { decodeHex, encodeHex } from './hex';
export { CLASSES, ENTRIES, INPUT, OUTPUT } from './memory';
export { countSequences } from './utf8';
