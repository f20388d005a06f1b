import type { Dialect } from '@charstar/conformance/evaluate';

/**
 * The interpretations that a user could trip on: those where another reading of the manual would give another result
 * without any error. Each stands under the topic and name of the case that shows it.
 */
export const PITFALLS: Partial<Record<Dialect, Record<string, string>>> = {
  blib: {
    'rapidstrcmp/difference-at-zero':
      '`rapidstrcmp` returns 0 for equal strings, and also for strings that differ in their first byte. To test for equality, use `rapidncmp`.',
    'rapidncmp/really-equal':
      '`rapidncmp` and `rapidStringscmp` match only a string that is really equal, in its first byte and its length too.',
    'bSplitToStrings/rest-dropped':
      '`bSplitToStrings` drops whatever follows the last piece that its limit allows. The default limit is 256 pieces.',
    'bSplitToStrings/empty-pieces': '`bSplitToStrings` keeps empty pieces, and an empty input gives one empty piece.',
    'vallocString/terminator':
      '`vallocString` and `hallocString` stop copying at the first NUL. The `length` of the copy does not count its terminator.',
    'bWideCharToByte/low-byte':
      '`bWideCharToByte` keeps only the low byte of each wide character, so it does not produce UTF-8.',
    'bSafeWideCharToByte/result':
      '`bSafeWideCharToByte` counts the terminator in the size that it returns. `bWideCharToByte` does not.',
    'bSafeWideCharToByte/too-small':
      'If `buffSize` is too small, `bSafeWideCharToByte` writes nothing, stores the size that it needs, and returns 0.',
  },
  serval: {
    'StringDescr_T/shows-writes':
      'A descriptor points into your memory and does not copy it. Later writes show through it and through its clones.',
    'StringDescr_copy/no-terminator': '`StringDescr_copy` writes no terminator.',
    'StringDescr_copySegment/stops-at-end':
      '`StringDescr_copySegment` stops at the end of the descriptor, even if you asked for more bytes.',
    'StringDescr_cloneSegment/outside':
      '`StringDescr_cloneSegment` does not stop there: it refuses a segment that runs past the end.',
    'StringDescr_compare/whole':
      '`StringDescr_compare` and `StringDescr_compareFrom` need all the text to match. A prefix is not enough.',
    'StringDescr_compare/nul-inside': 'A descriptor whose bytes include a NUL is equal to no C string.',
    'StringDescr_compareNoCase/ascii-only': 'The `NoCase` comparisons ignore the case of ASCII letters only.',
    'StringDescr_parseUInt/digits-only':
      '`StringDescr_parseUInt` takes decimal digits and nothing else, not even a space or a sign. If it fails, it leaves your value alone.',
  },
};
