import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { ValueNode } from '../generators/temp.js';
import { namesOf } from '../keys/path.js';
import { noChanges, recordChange } from './changes.js';
import { toUtf8 } from './code-page.js';
import { editIni } from './editor.js';
import { decodeFile, encodeFile } from './encoding.js';
import { readIni } from './reader.js';

type Sets = [key: string, value: string | null][];

function edit(content: string, sets: Sets, encoding?: string): string {
  const changes = noChanges();
  for (const [key, value] of sets) recordChange(changes, namesOf('set', toUtf8(key)), value && toUtf8(value));
  return editIni(decodeFile('test.ini', content, encoding), changes).content;
}

test.each<[string, string, Sets, string]>([
  ['the space around a value', '\tk\t=  old \r\n', [['K', 'new']], '\tk\t=  new \r\n'],
  ['a value that is set to what it reads as', 'p = C:\\dos\n', [['p', 'C:dos']], 'p = C:\\dos\n'],
  [
    'double quotes',
    'a = "x"\nb = "x"\n',
    [
      ['a', 'y z'],
      ['b', 'C:\\'],
    ],
    'a = "y z"\nb = C:\\\\\n',
  ],
  ['a value that would make its line a header', '[a = 1\n', [['[a', 'b]']], '[a = "b]"\n'],
  ['a value of several lines', 'k = {1\n2}\nn = 1\n', [['k', 'x']], 'k = x\nn = 1\n'],
  ['a value that needs quoting', 'k = 1\n', [['k', 'C:\\dos\n']], 'k = {C:\\dos\n}\n'],
  [
    'empty values',
    'a =\nb=\nc = \nd = 1\n',
    [
      ['a', '1'],
      ['b', '2'],
      ['c', '3'],
      ['d', ''],
      ['e', ''],
    ],
    'a = 1\nb=2\nc = 3\nd = \ne =\n',
  ],
  ['a key that is spelt in two ways', 's/k = 1\n[s]\nk = 2\n', [['s/k', '3']], 's/k = 1\n[s]\nk = 3\n'],
  [
    'a deleted subtree',
    's = 1\n[s]\n# why\nk = {1\n2}\n[s/t]\nk = 1\n[u]\nk = 1',
    [['s', null]],
    '[s]\n# why\n[s/t]\n[u]\nk = 1',
  ],
  ['a deleted root', '# a\n/ = 1\n[s]\nk = 1', [['', null]], '# a\n[s]\n'],
  [
    'a key that is deleted and set again',
    '[s]\na = 1\nb = 1\n',
    [
      ['s', null],
      ['s/b', '2'],
    ],
    '[s]\nb = 2\n',
  ],
  [
    'a new key, before what introduces the next section',
    '[s]\na=1\n\n; t = next\n[t]\n',
    [['s/b', '2']],
    '[s]\na=1\nb=2\n\n; t = next\n[t]\n',
  ],
  [
    'a column of equals signs',
    '[s]\n  a    = 1\n  long = 2\n',
    [['s/bb', '3']],
    '[s]\n  a    = 1\n  long = 2\n  bb   = 3\n',
  ],
  [
    'a new key under the nearest header',
    '[s/t]\n[s]\n',
    [
      ['s/t/u/k', '1'],
      ['s/v/k', '2'],
    ],
    '[s/t]\nu/k = 1\n[s]\nv/k = 2\n',
  ],
  ['a new key beside its siblings', 's/a = 1\n[t]\n', [['s/b', '2']], 's/a = 1\ns/b = 2\n[t]\n'],
  [
    'new keys at the top',
    '# file\n\n# s\n[s]\n',
    [
      ['k', '1'],
      ['', 'r'],
    ],
    '# file\n\n/ = r\nk = 1\n\n# s\n[s]\n',
  ],
  ['a section for the top', '[s]\n[]\n', [['k', '1']], '[s]\n[]\nk = 1\n'],
  [
    'a new section',
    '[s]\r\nk=1\r\n',
    [
      ['t', ''],
      ['t/k', '2'],
    ],
    '[s]\r\nk=1\r\n\r\n[t]\r\nk=2\r\n',
  ],
  [
    'a new file',
    '',
    [
      ['s/k', '1'],
      ['k', '2'],
    ],
    'k = 2\n\n[s]\nk = 1\n',
  ],
  ['no final line end', 'a = 1\r\nb = 2', [['b', '3']], 'a = 1\r\nb = 3'],
  ['a line after no final line end', 'a = 1\r\nb = 2', [['c', '3']], 'a = 1\r\nb = 2\r\nc = 3\r\n'],
  ['CR alone', 'a = 1\r', [['b', '2']], 'a = 1\rb = 2\r'],
  ["a neighbour's open brace", 'p = ab{c\nk = 1\n', [['k', 'x}']], 'p = ab{c\nk = "x\\}"\n'],
  [
    "a neighbour's final backslash",
    'k = 1\np = C:\\',
    [
      ['n', '2'],
      ['s/k', '3'],
    ],
    'k = 1\nn = 2\n\n[s]\nk = 3\np = C:\\',
  ],
  [
    'what a NUL hides',
    'a = 1\0x\nb = 1\0y',
    [
      ['a', '2'],
      ['c', '3'],
    ],
    'a = 2\0x\nb = 1\0y\nc = 3\n',
  ],
  ['a legacy code page', '# \xc4\xe0\nk = 1\n', [['k', '2']], '# \xc4\xe0\nk = 2\n'],
  [
    'a line that comes to stand first and looks like a mark',
    'a = 1\n\xff\xfe = 2\n',
    [['a', null]],
    '\n\n\xff\xfe = 2\n',
  ],
])('%s', (_, before, sets, after) => {
  expect(edit(before, sets)).toBe(after);
});

/** Every key that has a line, in lower case, with its value. */
function valuesOf(node: ValueNode, path = '', values = new Map<string, string>()): Map<string, string> {
  if (node.value) values.set(path, node.value);
  for (const child of node.children()) valuesOf(child, `${path}/${child.name.toLowerCase()}`, values);
  return values;
}

test('any file takes any changes, and its other keys and lines stay', () => {
  const pieces = fc.array(fc.constantFrom(...'{}\\"[]=#;/ \t\r\n\0aB', '\r\n'), { maxLength: 5 });
  const text = pieces.map((parts) => parts.join(''));
  const key = fc.array(fc.constantFrom(...'aAbB'), { maxLength: 3 }).map((names) => names.join('/'));
  const entry = fc.tuple(key, text).map((parts) => parts.join(' = '));
  const line = fc.oneof(
    entry,
    entry,
    text,
    key.map((name) => `[${name}]`),
  );
  const file = fc
    .array(fc.tuple(line, fc.constantFrom('\n', '\n', '\r\n', '\r', '')))
    .map((lines) => lines.flat().join(''));
  const sets = fc.array(fc.tuple(key, fc.option(text.map((value) => value.replaceAll('\0', '')))), { maxLength: 4 });
  const read = (content: string) => readIni(decodeFile('test.ini', content));
  fc.assert(
    fc.property(file, sets, (before, changes) => {
      let old: ReturnType<typeof read>;
      try {
        old = read(before);
      } catch {
        return fc.pre(false);
      }
      const expected = valuesOf(old.tree);
      for (const [name, value] of changes) {
        const path = name && `/${name.toLowerCase()}`;
        const lost = value === null ? [...expected.keys()].filter((other) => other.startsWith(`${path}/`)) : [];
        for (const other of [path, ...lost]) expected.delete(other);
        if (value) expected.set(path, value);
      }
      const edited = read(edit(before, changes));
      expect(valuesOf(edited.tree)).toEqual(expected);
      const dropped = ({ warnings }: typeof old) =>
        warnings.flatMap((w) => (/dropped/.test(w.message) ? [w.text] : []));
      expect(dropped(edited)).toEqual(dropped(old));
    }),
    { numRuns: 1000 },
  );
});

test('100,000 keys are changed, deleted and added in one edit', () => {
  const lines = (count: number, line: (index: number) => string): string =>
    Array.from({ length: count }, (_, index) => line(index)).join('');
  const sets = Array.from({ length: 100_000 }, (_, i): Sets[0] => [`s/k${i}`, i < 25_000 ? null : 'new']);
  const after = edit(`[s]\np = {\n${lines(50_000, (i) => `k${i} = old\n`)}`, sets);
  expect(after === `[s]\np = {\n${lines(75_000, (i) => `k${i + 25_000} = new\n`)}`).toBe(true);
});

describe('encodings', () => {
  const utf16 = (text: string): string => Buffer.from(text, 'utf16le').toString('latin1');
  const swapped = (text: string): string => Buffer.from(text, 'utf16le').swap16().toString('latin1');

  test.each([utf16, swapped])('UTF-16 stays UTF-16', (encode) => {
    const sets: Sets = [
      ['é', '😀'],
      ['n', 'ü'],
    ];
    expect(edit(encode('\ufeff# 😀\r\né = 1\r\n'), sets)).toBe(encode('\ufeff# 😀\r\né = 😀\r\nn = ü\r\n'));
  });

  test('a NUL that comes to stand first does not turn UTF-16 into UTF-32', () => {
    expect(edit(utf16('\ufeffk = 1\n\0\n'), [['k', null]])).toBe(utf16('\ufeff\n\n\0\n'));
  });

  // The bytes are those of iconv.
  test.each([
    ['windows-1252', '€é', '\x80\xe9'],
    ['koi8-r', 'Да', '\xe4\xc1'],
    ['shift_jis', '表ボ', '\x95\\\x83{'],
    ['euc-jp', '表丂', '\xc9\xbd\x8f\xb0\xa1'],
    ['iso-2022-jp', '表示', '\x1b$BI=<(\x1b(B'],
    ['euc-kr', '한', '\xc7\xd1'],
    ['big5', '功', '\xa5\\'],
    ['gb18030', '中ß😀', '\xd6\xd0\x810\x898\x949\xfc6'],
  ])('%s is read and written', (encoding, text, bytes) => {
    const before = `a = ${bytes}\nb = ${bytes}\nc = 1\n`;
    expect(readIni(decodeFile('test.ini', before, encoding)).tree.child('a')?.value).toBe(toUtf8(text));
    expect(
      edit(
        before,
        [
          ['b', '2'],
          ['c', text],
        ],
        encoding,
      ),
    ).toBe(`a = ${bytes}\nb = 2\nc = ${bytes}\n`);
  });

  test('a character with two spellings keeps the one that it has', () => {
    expect(edit('a = \x87\x90\x81\xe0\nk = 1\n', [['k', '2']], 'shift_jis')).toBe('a = \x87\x90\x81\xe0\nk = 2\n');
  });

  test('a mark overrules the option, and a new UTF-16 file gets one', () => {
    expect(edit('\xef\xbb\xbf\nk = 1\n', [['k', 'é']], 'windows-1251')).toBe('\xef\xbb\xbf\nk = \xc3\xa9\n');
    expect(encodeFile('test.ini', 'k', 'utf-16be')).toBe('\xfe\xff\0k');
  });

  test('what cannot be converted is refused', () => {
    expect(() => edit('', [['k', 'é']], 'windows-1251')).toThrow('test.ini: windows-1251 cannot store "é" (U+00E9)');
    expect(() => encodeFile('test.ini', '\xff', 'utf-16le')).toThrow('is not UTF-8');
    expect(() => decodeFile('test.ini', 'a = 1\r\nb = \xff\n', 'utf-8')).toThrow('test.ini:2: the line is not utf-8');
  });
});
