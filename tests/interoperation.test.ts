import * as blib from '@charstar/blib';
import * as clingo from '@charstar/clingo';
import { BYTES, type ByteLike, type StringObject } from '@charstar/core';
import * as elinks from '@charstar/elinks';
import * as kohi from '@charstar/kohi';
import * as selkie from '@charstar/selkie';
import * as serval from '@charstar/serval';
import * as wvstreams from '@charstar/wvstreams';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

interface Dialect {
  name: string;
  /** Whether its strings can hold a NUL; the others end at the first. */
  holdsNul: boolean;
  /** Makes one of its strings from all of `bytes`. */
  make(bytes: Uint8Array): StringObject;
  /** Makes a NULL string, where it has one. */
  makeNull?(): StringObject;
  /** Passes `value` to a `const char *` parameter, and returns the string that results. */
  read(value: ByteLike): StringObject;
  /** Whether `read` takes NULL and gives a NULL string. */
  readsNull: boolean;
  /** Passes `value` to a parameter that takes NULs as data. */
  readAll?(value: ByteLike, length: number): StringObject;
}

function present<T>(value: T | null): T {
  if (value === null) throw new Error('expected a value, got NULL');
  return value;
}

function filled<T>(value: T, fill: (value: T) => unknown): T {
  fill(value);
  return value;
}

const newElinks = () => elinks.init_string(new elinks.ElinksString());
const elinksBytes = (value: ByteLike, length: number) => elinks.add_bytes_to_string(newElinks(), value, length);
const newKstring = (value: ByteLike) => filled(new kohi.kstring(), (out) => kohi.kstring_from_cstring(value, out));
const wrap = (value: ByteLike) => filled(new serval.StringDescr_T(), (out) => serval.StringDescr_wrap(out, value));
const describeBytes = (value: ByteLike, length: number) =>
  filled(new serval.StringDescr_T(), (out) => serval.StringDescr_set(out, value, length));
const newSelkie = (value: ByteLike) => filled(new selkie.SelkieString(), (out) => selkie.str_update(out, 999, value));

const dialects: Dialect[] = [
  {
    name: 'blib',
    holdsNul: true,
    make: (bytes) => Object.assign(new blib.MeasuredBuffer(), { length: bytes.length, buffer: bytes }),
    makeNull: () => new blib.MeasuredBuffer(),
    read: blib.hallocString,
    readsNull: false,
  },
  {
    name: 'serval',
    holdsNul: true,
    make: (bytes) => describeBytes(bytes, bytes.length),
    makeNull: () => new serval.StringDescr_T(),
    read: wrap,
    readsNull: false,
    readAll: describeBytes,
  },
  {
    name: 'selkie',
    holdsNul: false,
    make: newSelkie,
    makeNull: () => new selkie.SelkieString(),
    read: newSelkie,
    readsNull: true,
  },
  {
    name: 'kohi',
    holdsNul: false,
    make: newKstring,
    makeNull: () => new kohi.kstring(),
    read: newKstring,
    readsNull: false,
  },
  {
    // Its `cChars` hold any bytes. Its `CString` wants UTF-8, and has a test of its own.
    name: 'clingo',
    holdsNul: true,
    make: (bytes) => new clingo.cChars(bytes),
    read: clingo.c_c,
    readsNull: false,
    readAll: (value, length) => filled(clingo.recorder_c_(length), (out) => clingo.record_chars_c(out, value)),
  },
  {
    name: 'elinks',
    holdsNul: true,
    make: (bytes) => elinksBytes(bytes, bytes.length),
    makeNull: () => new elinks.ElinksString(),
    read: (value) => elinks.add_to_string(newElinks(), value),
    readsNull: false,
    readAll: elinksBytes,
  },
  {
    name: 'wvstreams',
    holdsNul: false,
    make: (bytes) => new wvstreams.WvString(bytes),
    makeNull: () => new wvstreams.WvString(),
    read: (value) => new wvstreams.WvString(value),
    readsNull: true,
  },
];

// In these tests one character stands for one byte.
const toBytes = (content: string) => Uint8Array.from(content, (character) => character.charCodeAt(0));
const view = (string: StringObject) => present(string[BYTES]());
const spell = (string: StringObject) => String.fromCharCode(...view(string));
const upToNul = (content: string) => content.replace(/\0.*/s, '');
const heldBy = (dialect: Dialect, content: string) => (dialect.holdsNul ? content : upToNul(content));

const anyContent = fc.uint8Array({ maxLength: 200, size: 'max' }).map((bytes) => String.fromCharCode(...bytes));
const examples: [string][] = [[''], ['plain'], ['na\xc3\xafve'], ['\xff\xc3(\x80'], ['a\0b'], ['\0']];

function forAnyContent(check: (content: string) => void): void {
  fc.assert(fc.property(anyContent, check), { examples, numRuns: 30 });
}

describe.each(dialects)('a string from $name', (from) => {
  describe.each(dialects)('goes into $name', (to) => {
    test('as a C string, up to its first NUL, and stays as it was', () => {
      forAnyContent((content) => {
        const string = from.make(toBytes(content));
        expect(spell(to.read(string))).toBe(upToNul(content));
        expect(spell(string)).toBe(heldBy(from, content));
      });
    });

    const { readAll } = to;
    if (readAll) {
      test('as counted bytes, NULs included', () => {
        forAnyContent((content) => {
          const held = heldBy(from, content);
          expect(spell(readAll(from.make(toBytes(content)), held.length))).toBe(held);
        });
      });
    }

    const { makeNull } = from;
    if (makeNull) {
      test('as NULL', () => {
        if (to.readsNull) expect(to.read(makeNull())[BYTES]()).toBeNull();
        else expect(() => to.read(makeNull())).toThrow(expect.objectContaining({ code: 'ERR_ARGUMENT' }));
      });
    }
  });

  test("goes into clingo's CString if it is UTF-8, and comes back", () => {
    for (const content of ['', 'na\xc3\xafve', 'a\0b']) {
      const string = present(clingo.make_string_c(from.make(toBytes(content))));
      expect(spell(string)).toBe(heldBy(from, content));
      expect(spell(from.read(string))).toBe(upToNul(content));
    }
    expect(clingo.make_string_c(from.make(toBytes('\xff')))).toBeNull();
  });

  test('stands in for the read-only structs of blib, Serval, SELKIE and ELinks', () => {
    forAnyContent((content) => {
      const string = from.make(toBytes(content));
      const held = heldBy(from, content);
      const samples = [`${held}.`, held].map((each) => ({ length: each.length, buffer: toBytes(each) }));
      expect(blib.rapidncmp(string, 2, samples)).toBe(1);
      expect(serval.StringDescr_getLength(string)).toBe(held.length);
      expect(String.fromCharCode(...(selkie.str_duplicate(string)?.[BYTES]() ?? []))).toBe(upToNul(held));
      expect(spell(elinks.add_string_to_string(newElinks(), string))).toBe(held);
    });
  });

  test('stands in for a kstring that is only read', () => {
    forAnyContent((content) => {
      const string = from.make(toBytes(content));
      const held = heldBy(from, content);
      expect(kohi.kstring_length(string)).toBe(held.length);
      expect(spell(filled(newKstring('>'), (out) => kohi.kstring_append_kstring(out, string)))).toBe(`>${held}`);
    });
    expect(kohi.kstring_utf8_length(from.make(toBytes('na\xc3\xafve')))).toBe(5);
  });

  test('stands in for a CString that is only read', () => {
    const string = from.make(toBytes('na\xc3\xafve'));
    const own = present(clingo.new_string_c('naïve'));
    expect([clingo.string_length_c(string), clingo.string_byte_length_c(string)]).toEqual([5, 6]);
    expect([clingo.is_ascii_string_c(string), clingo.string_is_empty_c(string)]).toEqual([false, false]);
    expect([clingo.eq_string_c(string, own), clingo.cmp_string_c(own, string)]).toEqual([true, 0]);
    expect(clingo.string_is_c(string, 'naïve')).toBe(true);
    expect(clingo.hash_string_c(string)).toBe(clingo.hash_string_c(own));
    expect(String(clingo.sub_string_c(string, 1, 3))).toBe('aï');
    expect(String(clingo.new_right_string_c(string, 3))).toBe('ïve');
    expect(clingo.string_cstr_c(string)).toEqual(toBytes('na\xc3\xafve\0'));
  });

  test.each([
    ['StringDescr_wrap', wrap],
    ['c_c', clingo.c_c],
    ['str_c', (value: ByteLike) => present(clingo.str_c(value))],
  ])('is not copied by %s', (_, alias) => {
    const string = from.make(toBytes('shared'));
    const other = alias(string);
    view(string)[0] = 0x53;
    expect([spell(string), spell(other)]).toEqual(['Shared', 'Shared']);
  });
});

interface Builder {
  name: string;
  /** Starts a string with `first`, and returns it with its append. */
  start(first: ByteLike): [StringObject, (value: ByteLike) => unknown];
}

function builder<T extends StringObject>(
  name: string,
  create: (first: ByteLike) => T,
  append: (string: T, value: ByteLike) => unknown,
): Builder {
  return {
    name,
    start(first) {
      const string = create(first);
      return [string, (value) => append(string, value)];
    },
  };
}

const builders = [
  builder('kohi', newKstring, kohi.kstring_append_str),
  builder('kohi, for kstrings', newKstring, kohi.kstring_append_kstring),
  builder('elinks', (first) => elinks.add_to_string(newElinks(), first), elinks.add_to_string),
  builder(
    'clingo',
    (first) => filled(clingo.recorder_c_(1024), (recorder) => clingo.record_chars_c(recorder, first)),
    clingo.record_chars_c,
  ),
  builder(
    'wvstreams',
    (first) => new wvstreams.WvString(first),
    (string, value) => string.append(value),
  ),
];

describe.each(builders)('the append of $name', ({ start }) => {
  test.each([
    ['itself', (string: StringObject) => string],
    ['a Serval descriptor of itself', wrap],
    ['clingo chars of itself', clingo.c_c],
  ])('takes %s', (_, alias) => {
    forAnyContent((content) => {
      const first = upToNul(content);
      const [string, append] = start(toBytes(first));
      append(alias(string));
      append(alias(string));
      expect(spell(string)).toBe(first.repeat(4));
    });
  });

  test.each(dialects)('takes a string from $name', ({ make }) => {
    forAnyContent((content) => {
      const [string, append] = start('>');
      append(make(toBytes(upToNul(content))));
      expect(spell(string)).toBe(`>${upToNul(content)}`);
    });
  });
});
