import { CharstarError } from '@charstar/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { storedValue, type ValueNode } from '../generators/temp.js';
import { MAX_INI_KEYS, MAX_INI_WARNINGS, MAX_KEY_DEPTH } from '../limits.js';
import { decodeFile } from './encoding.js';
import { readIni } from './reader.js';
import { writeIni } from './writer.js';

function plain(node: ValueNode): unknown {
  return [storedValue(node), new Map(Array.from(node.children(), (child) => [child.name, plain(child)]))];
}

const read = (content: string) => readIni(decodeFile('test.ini', content));
const treeOf = (content: string): unknown => plain(read(content).tree);
const saved = (text: string, encoding: BufferEncoding = 'utf8'): string =>
  Buffer.from(text, encoding).toString('latin1');
const failure = (code: string, message: RegExp): unknown =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

const CLEAN = '[Dialer]\nUser = café\nBaud = 9600\n';

test.each([
  ['CRLF', saved(CLEAN.replaceAll('\n', '\r\n'))],
  ['CR', saved(CLEAN.replaceAll('\n', '\r'))],
  ['a UTF-8 mark', saved(`\ufeff${CLEAN}`)],
  ['UTF-16LE', saved(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16().toString('latin1')],
  ['no final newline', saved(CLEAN.trimEnd())],
  ['blank lines and spaces', saved('\n \n  [ Dialer ] \n\n\tUser\t=café  \nBaud=   9600\n\n')],
  ['a section repeated in another case', saved('[Dialer]\nUser = café\n[DIALER]\nBaud = 9600\n')],
])('a file with %s reads like a clean one', (_, content) => {
  const dialer = new Map([
    ['User', [saved('café'), new Map()]],
    ['Baud', ['9600', new Map()]],
  ]);
  expect(treeOf(content)).toEqual(['', new Map([['Dialer', ['', dialer]]])]);
  expect(read(content).warnings).toEqual([]);
});

test('any text is refused with its line, or read into a tree that survives being written', () => {
  const piece = fc.constantFrom(...'{}\\"[]=#;/ \t\v\r\n\0aB\xa0\xe9', ' = ', '\n', '\n[', ']\n');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 60, size: 'max' }), (pieces) => {
      let tree: ValueNode;
      try {
        ({ tree } = read(pieces.join('')));
      } catch (error) {
        expect(error).toBeInstanceOf(CharstarError);
        expect((error as Error).message).toMatch(/^test\.ini:\d+: /);
        return;
      }
      const again = read(writeIni('test.ini', tree));
      const dropped = again.warnings.filter(({ message }) => !message.includes('not UTF-8'));
      expect([plain(again.tree), dropped]).toEqual([plain(tree), []]);
    }),
  );
});

test('warnings and errors name the file and the line', () => {
  const message = 'test.ini:4: the line is dropped: it is not a comment, a [section] or name = value';
  expect(read('a = {1\r\n2}\r\n\r\n stray \r\n').warnings).toEqual([
    { file: 'test.ini', line: 4, text: 'stray', message },
  ]);
  expect(() => treeOf('a = 1\n\nb = "\n')).toThrow(failure('ERR_BOUNDS', /^test\.ini:3: a double quote/));
  expect(() => treeOf(`${saved('\ufeffa\nb', 'utf16le')}\0\xd8`)).toThrow(failure('ERR_ARGUMENT', /^test\.ini:2: /));
});

test('warnings stop at their limit, and say so', () => {
  const { warnings } = read('x\n'.repeat(3 * MAX_INI_WARNINGS));
  expect(warnings).toHaveLength(MAX_INI_WARNINGS + 1);
  expect(warnings.at(-1)?.message).toMatch(/later warnings are left out$/);
});

test('too deep a key and too many keys are refused', () => {
  expect(() => treeOf(`[${'a/'.repeat(MAX_KEY_DEPTH)}]\nk = 1`)).toThrow(failure('ERR_LIMIT', /^test\.ini:2: /));
  const chain = (index: number): string => `${index}${'/a'.repeat(MAX_KEY_DEPTH - 1)} = 1\n`;
  const full = Array.from({ length: MAX_INI_KEYS / MAX_KEY_DEPTH }, (_, index) => chain(index)).join('');
  const { tree } = read(full);
  expect(() => treeOf(`${full}more = 1`)).toThrow(failure('ERR_LIMIT', /^test\.ini:1025: a key count/));
  tree.add('more', '1');
  expect(() => writeIni('test.ini', tree)).toThrow(failure('ERR_LIMIT', /^test\.ini: a key count/));
});

test('too many entries are refused, but comments and signs within values are not entries', () => {
  const full = `# a=b\n[a=b]\nstray\n${'k==\n'.repeat(MAX_INI_KEYS + 1)}`;
  expect(read(full).tree.find(['a=b', 'k'])?.value).toBe('=');
  expect(() => treeOf(`${full}k=`)).toThrow(failure('ERR_LIMIT', /^test\.ini:1048581: an entry count/));
});
