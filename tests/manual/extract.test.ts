import { expect, test } from 'vitest';
import { docCommentExamples, markdownExamples } from './extract.js';

test('Markdown gives its script blocks and its unlabelled ones, nested or not', () => {
  const page = '```ts\na;\n```\n\n```c\nb;\n```\n\n1. Step\n\n   ```js\n   c;\n   ```\n\n~~~\nd;\n~~~\n```json\n1\n```';
  expect(markdownExamples(page)).toEqual([
    { line: 2, code: 'a;\n' },
    { line: 12, code: 'c;\n' },
    { line: 16, code: 'd;\n' },
  ]);
});

test('doc comments give each example up to the next tag, on members too', () => {
  const source = [
    '/**',
    ' * Words.',
    ' * @example',
    " * a('x @y');",
    ' * @throws never',
    ' * @example',
    ' * ```ts',
    ' * b;',
    ' * ```',
    ' */',
    'class C {',
    '  /** @example c; */',
    "  field = '/** @example d; */';",
    '}',
  ].join('\n');
  expect(docCommentExamples(source).map(({ line, code }) => [line, code.trim()])).toEqual([
    [4, "a('x @y');"],
    [8, 'b;'],
    [12, 'c;'],
  ]);
});
