// Some calls ask the engine about a JavaScript string, and do not encode it. They must give what its bytes give.
import * as blib from '@charstar/blib';
import * as clingo from '@charstar/clingo';
import * as kohi from '@charstar/kohi';
import * as libc from '@charstar/libc';
import * as serval from '@charstar/serval';
import * as wvstreams from '@charstar/wvstreams';
import { expect, test } from 'vitest';

// The two halves make a pair in one order, and are lone in the other. U+FFFD sorts between them and the pair as bytes.
const UNITS = ['', 'a', '\0', '\x80', '\ud83d', '\ude00', '\ufffd'];
const PAIRS = UNITS.flatMap((first) => UNITS.map((second) => first + second));
const TEXTS = [...new Set([...PAIRS, ...PAIRS.map((pair) => `abc${pair}`)])];
const BYTES = [0, 0x61, 0x7f, 0x80, 0xc2, 0xef];

const encode = (text) => new TextEncoder().encode(text);
const tail = (pointer) => pointer && libc.text(pointer);

test.each([
  ['rapidncmp', (a, b) => blib.rapidncmp(a, 1, [b])],
  ['chars_is_c', clingo.chars_is_c],
  ['strings_equal', kohi.strings_equal],
  ['string_index_of_str', kohi.string_index_of_str],
  ['strcmp', (a, b) => Math.sign(libc.strcmp(a, b))],
  ['strstr', (a, b) => tail(libc.strstr(a, b))],
  ['StringDescr_compare', serval.StringDescr_compare],
  ['WvFastString.eq', (a, b) => new wvstreams.WvFastString(a).eq(b)],
])('%s, on two strings', (_, call) => {
  for (const a of TEXTS) {
    const expected = TEXTS.map((b) => call(encode(a), encode(b)));
    expect([a, TEXTS.map((b) => call(a, b))]).toEqual([a, expected]);
  }
});

test.each([
  ['string_index_of', kohi.string_index_of],
  ['strchr', (text, byte) => tail(libc.strchr(text, byte))],
  ['StringDescr_findFirstChar from the start', (text, byte) => serval.StringDescr_findFirstChar(text, 0, byte)],
  ['StringDescr_findFirstChar from an offset', (text, byte) => serval.StringDescr_findFirstChar(text, 1, byte)],
])('%s, on a string and a byte', (_, call) => {
  for (const text of TEXTS) {
    const expected = BYTES.map((byte) => call(encode(text), byte));
    expect([text, BYTES.map((byte) => call(text, byte))]).toEqual([text, expected]);
  }
});

test.each([
  ['string_length', kohi.string_length],
  ['strlen', libc.strlen],
  ['StringDescr_getLength', serval.StringDescr_getLength],
])('%s', (_, measure) => {
  expect(TEXTS.map((text) => measure(text))).toEqual(TEXTS.map((text) => measure(encode(text))));
});
