import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TCL_SPACES } from './quoting.js';
import { separators, splitWords } from './words.js';
import { wvtcl_escape, wvtcl_unescape } from './wvtcl.js';

const text = fc.string({ unit: fc.constantFrom(...'{}\\" \t\r\n=aé'), maxLength: 12 });

test('unescaping undoes escaping, whatever the nasties', () => {
  fc.assert(
    fc.property(text, text, (word, nasties) => {
      expect(wvtcl_unescape(wvtcl_escape(word, nasties)).toString()).toBe(word);
    }),
  );
});

test('escaped words split apart again', () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit: fc.constantFrom(...'{}\\" \t\r\na') })), (words) => {
      const joined = words.map((word) => `${wvtcl_escape(word)} `).join('');
      expect(splitWords('test', joined, separators(TCL_SPACES))).toEqual(words);
    }),
  );
});

test('any text but a lone double quote unescapes to something no longer', () => {
  fc.assert(
    fc.property(text, (word) => {
      fc.pre(word !== '"');
      expect(wvtcl_unescape(word).len()).toBeLessThanOrEqual(Buffer.byteLength(word));
    }),
  );
});
