import { expect, test } from 'vitest';
import { type Options, readOptions } from './options.js';
import { selectSuites } from './select.js';

const read = (args: string) => readOptions(['conformance', ...args.split(' ')]) as Options;

test('a name belongs to the implementation before it', () => {
  expect(read('core kohi --cc gcc --impl kohi,core=exec:./a --name mine').candidates).toEqual([
    { name: 'gcc', kind: 'compiler', source: 'gcc', dialects: ['core'] },
    { name: 'mine', kind: 'program', source: './a', dialects: ['kohi', 'core'] },
  ]);
});

test('--basis keeps the cases with that evidence, and notes the rest', () => {
  const [{ cases, leftOut }] = selectSuites(read('kohi --basis recorded,manual'));
  expect(new Set(cases.map(({ basis }) => basis))).toEqual(new Set(['recorded', 'manual']));
  expect(leftOut?.map(({ basis }) => basis)).toContain('safety');
  expect(() => selectSuites(read('blib --basis recorded'))).toThrow('no case matches the basis recorded');
});

test.each([
  ['--basis guessed', '--basis takes'],
  ['--name a --cc gcc', 'must follow'],
  ['--cc gcc --name a --name b', 'must follow'],
  ['--cc gcc --name charstar', 'is taken'],
  ['--cc gcc --cc gcc', 'give one a --name'],
  ['--cc=', '--cc needs a value'],
  ['kohi --cc gcc', '--cc runs only'],
  ['--impl kohi=exec:', 'needs a command'],
  ['blib --impl kohi=exec:a', 'not among the dialects'],
  ['--json - --junit -', 'cannot both'],
])('"%s" is a wrong call', (args, message) => {
  expect(() => read(args)).toThrow(message);
});
