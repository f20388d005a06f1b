import { afterEach, describe, expect, test } from 'vitest';
import { ByteBuffer } from '../bytes/byte-buffer.js';
import { decodeBase64, encodeBase64 } from './base64.js';
import { lowerCase, upperCase } from './case.js';
import { commonPrefix, commonPrefixNoCase, sameBytes } from './compare.js';
import { appendEscaped, findEscaped } from './escape.js';
import { EscapeTable } from './escape-table.js';
import { findByte, findBytes, findLastByte } from './find.js';
import { decodeHex, encodeHex } from './hex.js';
import { takesNative } from './native/buffer.js';
import { setKernelPath } from './path.js';
import { takesSimd } from './simd/instance.js';
import { WINDOW } from './simd/window.js';
import { countSequences } from './utf8.js';

afterEach(() => void setKernelPath('auto'));

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
// Growing windows end at 1024, 5120 and 21504 bytes, after a plain head of 0, 8, 16, 64 or 80.
// Buffer takes base64 from 8192 bytes, in pieces of up to two windows.
const EDGES = [1024, 2048, 5120, 21504, WINDOW, 2 * WINDOW, 21504 + WINDOW, 8192, 21504 + 2 * WINDOW];
const NEAR_EDGES = EDGES.flatMap((edge) =>
  [0, 8, 16, 64, 80].flatMap((head) => range(edge + head - 3, edge + head + 3)),
);
const LENGTHS = [...range(0, 270), ...NEAR_EDGES];
const LONGEST = Math.max(...LENGTHS) + 200;

const cycle = (pattern) => Uint8Array.from(Buffer.alloc(LONGEST, pattern));
const EVERY_BYTE = Uint8Array.from({ length: LONGEST }, (_, i) => (i * 167 + (i >> 8)) & 0xff);
const latin1 = (bytes) => Buffer.from(bytes).toString('latin1');

const escapeRule = (byte) =>
  byte === 0x7f ? '' : byte % 23 === 0 || byte === 0xff ? `<${byte}>;;`.slice(0, 1 + (byte % 7)) : null;
const TABLE = new EscapeTable(escapeRule);

/** Runs `write` on guarded memory, and gives its result with the bytes that it wrote. */
function written(size, write) {
  const dest = new Uint8Array(size + 6).fill(0xaa);
  const result = write(dest, 3);
  return `${result} ${latin1(dest)}`;
}
const guarded = (result, bytes, size) => `${result} \xaa\xaa\xaa${latin1(bytes).padEnd(size + 3, '\xaa')}`;

// Each check gets a range that is good but for `odd` at index `at`, and gives [ours, an independent answer].
const CHECKS = {
  findByte: [cycle('abc'), 0, (b, s, e) => [findByte(b, 0, s, e), b.subarray(0, e).indexOf(0, s)]],
  findLastByte: [cycle('abc'), 0xe9, (b, s, e, at) => [findLastByte(b, 0xe9, s, e), at >= s && at < e ? at : -1]],
  findBytes: [
    cycle('a'),
    0x62,
    (b, s, e) => {
      const needles = ['', 'b', 'aab', `${'a'.repeat(20)}ba`, `${'a'.repeat(70)}b`];
      const ours = needles.map((needle) => findBytes(b, s, e, Buffer.from(`${needle}!`), needle.length));
      return [`${ours}`, `${needles.map((needle) => latin1(b.subarray(0, e)).indexOf(needle, s))}`];
    },
  ],
  commonPrefix: [
    cycle('abc'),
    0x41,
    (b, s, e, at) => [commonPrefix(b, s, ABC.subarray(s), 0, e - s), (at < s ? e : Math.min(at, e)) - s],
  ],
  sameBytes: [cycle('abc'), 0x41, (b, s, e, at) => [sameBytes(b, s, ABC.subarray(s), 0, e - s), at < s || at >= e]],
  commonPrefixNoCase: [
    cycle('ABC'),
    0xe1,
    (b, s, e, at) => [commonPrefixNoCase(b, s, ABC, s, e - s), (at < s ? e : Math.min(at, e)) - s],
  ],
  countSequences: [cycle('aé€😀'), 0x80, (b, s, e) => [countSequences(b, s, e), countByPattern(b.subarray(s, e))]],
  findEscaped: [cycle('abc'), 0xff, (b, s, e, at) => [findEscaped(b, s, e, TABLE), at >= s && at < e ? at : -1]],
  decodeHex: [
    cycle('0123456789abcdefABCDEF'),
    0x67,
    (b, s, e) => {
      const [digits] = /^(?:[0-9a-f]{2})*/i.exec(latin1(b.subarray(s, e)));
      const size = digits.length / 2;
      return [
        written(size, (d, at) => decodeHex(d, at, b, s, e)),
        guarded(digits.length, Buffer.from(digits, 'hex'), size),
      ];
    },
  ],
  decodeBase64: [
    cycle(Buffer.from(EVERY_BYTE.subarray(0, 255)).toString('base64')),
    0x3d,
    (b, s, e) => {
      const [digits] = /^(?:[A-Za-z0-9+/]{4})*/.exec(latin1(b.subarray(s, e)));
      const size = (digits.length / 4) * 3;
      return [
        written(size, (d, at) => decodeBase64(d, at, b, s, e)),
        guarded(digits.length, Buffer.from(digits, 'base64'), size),
      ];
    },
  ],
};
const ABC = cycle('abc');

function countByPattern(bytes) {
  const sequence = /[^\x80-\xff]|[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/y;
  const text = latin1(bytes);
  let count = 0;
  for (; sequence.lastIndex < text.length; count++) if (!sequence.test(text)) return -1;
  return count;
}

const ESCAPES = range(0, 255).map((byte) => escapeRule(byte) ?? String.fromCharCode(byte));
const recase = (b, s, e, letters) =>
  latin1(b.subarray(0, s)) +
  latin1(b.subarray(s, e)).replace(letters, (letter) => String.fromCharCode(letter.charCodeAt(0) ^ 0x20)) +
  latin1(b.subarray(e));
const inPlace = (kernel, b, s, e) => {
  const copy = b.slice();
  kernel(copy, s, e);
  return latin1(copy);
};

const TRANSFORMS = {
  lowerCase: (b, s, e) => [inPlace(lowerCase, b, s, e), recase(b, s, e, /[A-Z]/g)],
  upperCase: (b, s, e) => [inPlace(upperCase, b, s, e), recase(b, s, e, /[a-z]/g)],
  appendEscaped: (b, s, e) => {
    const out = new ByteBuffer('test');
    out.appendAscii('>');
    appendEscaped(out, b, s, e, TABLE);
    return [latin1(out.view()), b.subarray(s, e).reduce((text, byte) => text + ESCAPES[byte], '>')];
  },
  encodeHex: (b, s, e) => {
    const upper = e % 2 === 0;
    const digits = Buffer.from(b.subarray(s, e)).toString('hex');
    return [
      written(digits.length, (d, at) => encodeHex(d, at, b, s, e, upper)),
      guarded(undefined, upper ? digits.toUpperCase() : digits, digits.length),
    ];
  },
  encodeBase64: (b, s, e) => {
    const whole = e - s - ((e - s) % 3);
    const digits = Buffer.from(b.subarray(s, s + whole)).toString('base64');
    return [written(digits.length, (d, at) => encodeBase64(d, at, b, s, e)), guarded(whole, digits, digits.length)];
  },
};

function agree([ours, expected], where) {
  if (ours !== expected) expect(ours, where).toBe(expected);
}

test('Node offers both fast paths, so forcing them tests them', () => {
  setKernelPath('simd');
  expect(takesSimd(0, 1)).toBe(true);
  setKernelPath('native');
  expect([takesNative(ABC, 0, 1), takesSimd(1e6, 1)]).toEqual([true, false]);
});

test('an unknown path is refused', () => {
  expect(() => setKernelPath('avx')).toThrow(expect.objectContaining({ code: 'ERR_ARGUMENT' }));
});

describe.each(['plain', 'native', 'simd', 'auto'])('the %s path', (path) => {
  test.each(Object.keys(CHECKS))('%s, at every length around each threshold and window edge', (name) => {
    setKernelPath(path);
    const [good, odd, check] = CHECKS[name];
    for (const length of LENGTHS) {
      for (const start of length < 300 ? [0, 1, 10] : [10]) {
        const end = start + length;
        // The odd byte just outside the range, at either end of it, and with good bytes on both sides.
        for (const [at, stop] of [
          [end, end],
          [end - 1, end],
          [start, end],
          [start - 1, end],
          [end, end + 150],
        ]) {
          const bytes = good.slice(0, end + 160);
          if (at >= 0) bytes[at] = odd;
          agree(check(bytes, start, stop, at), `${start}..${stop}, odd byte at ${at}`);
        }
      }
    }
  });

  test.each(['countSequences', 'decodeHex', 'decodeBase64'])(
    '%s, with every byte at every place in a block',
    (name) => {
      setKernelPath(path);
      const [good, , check] = CHECKS[name];
      for (const byte of range(0, 255)) {
        for (const at of range(160, 179)) {
          agree(check(good.slice(0, 200).fill(byte, at, at + 1), 0, 200, at), `byte ${byte} at ${at}`);
        }
      }
    },
  );

  test.each(Object.keys(TRANSFORMS))('%s, at every length around each threshold and window edge', (name) => {
    setKernelPath(path);
    for (const length of LENGTHS) {
      for (const start of length < 300 ? [0, 1, 15] : [1]) {
        agree(
          TRANSFORMS[name](EVERY_BYTE.subarray(0, start + length + 20), start, start + length),
          `${start}+${length}`,
        );
      }
    }
  });

  test('appendEscaped, when every byte of several windows takes the longest escape', () => {
    setKernelPath(path);
    const out = new ByteBuffer('test');
    appendEscaped(out, new Uint8Array(2 * WINDOW + 1), 0, 2 * WINDOW + 1, new EscapeTable(() => '1234567'));
    expect(latin1(out.view()) === '1234567'.repeat(2 * WINDOW + 1)).toBe(true);
  });

  test('commonPrefixNoCase folds ASCII letters and nothing else', () => {
    setKernelPath(path);
    for (const byte of range(0, 255)) {
      const [a, b] = [byte, byte ^ 0x20].map((last) => ABC.slice(0, 200).fill(last, 199));
      expect(commonPrefixNoCase(a, 0, b, 0, 200)).toBe(/[a-z]/i.test(String.fromCharCode(byte)) ? 200 : 199);
    }
  });
});
