import { type DefaultTreeAdapterTypes, parse } from 'parse5';
import { expect, test } from 'vitest';
import type { Outcome } from '../evaluate/outcome.js';
import { conversionOf } from './conversions.js';
import { renderHtml } from './html/document.js';
import { renderJson } from './json.js';
import { renderJunit } from './junit.js';
import { renderMarkdown } from './markdown.js';
import type { DialectReport, Report } from './model.js';
import { renderTerminal } from './terminal.js';

const TEXT = '"><img src=x>\x1b[2J\n# | [a](b) www.a.example @you';
const PASSED: Outcome = { status: 'passed' };

const printing = (format: string) => ({
  id: `core/snprintf/${format}`,
  steps: [{ call: 'snprintf', args: [null, 0, format, '%x'], expect: 1 }],
});

function run(implementation: string, outcomes: Outcome[]): DialectReport {
  const cases = ['%d', '%5.2ld', '%a', '%s'].map((format, i) => ({
    ...printing(format),
    ...{ basis: 'recorded' as const, file: 'f', line: i + 1 },
    ...(outcomes[i] ?? PASSED),
  }));
  const api = [{ name: 'snprintf', kind: 'function' as const, exported: true, cases: 4 }];
  return { dialect: 'core', library: 'glibc', implementation, module: TEXT, api, gaps: [TEXT], causes: [], cases };
}

const failed: Outcome = { status: 'failed', failure: { message: TEXT, expected: '1', actual: TEXT } };
const report: Report = {
  ...{ version: '1', runtime: 'Node', kernel: 'auto', partial: false, comparisons: [] },
  dialects: [run('good', []), run(TEXT, [PASSED, failed, { status: 'skipped', reason: TEXT }])],
};

test.each([
  ['%-08.3lld', '%d'],
  ['%2$*1$hhx and %x', '%x'],
  ['100%%', '%%'],
  ['%d %s', 'several kinds'],
  ['%y', 'invalid'],
  ['%5', 'invalid'],
  ['words', 'plain text'],
])('the format %s counts as %s', (format, conversion) => {
  expect(conversionOf(printing(format))).toBe(conversion);
});

test('JSON', () => {
  const { matrix, dialects } = JSON.parse(renderJson(report));
  expect(matrix.implementations).toEqual(['good', TEXT]);
  expect(matrix.functions).toEqual([
    {
      dialect: 'core',
      name: 'snprintf',
      cells: [
        { verdict: 'identical', passed: 4, failed: 0, skipped: 0 },
        { verdict: 'failing', passed: 2, failed: 1, skipped: 1 },
      ],
    },
  ]);
  expect(matrix.conversions[0]).toMatchObject({ name: '%d', cells: [{ passed: 2 }, { passed: 1, failed: 1 }] });
  expect(dialects[1]).toMatchObject({ implementation: TEXT, functions: [{ reason: 'Fails 1 of 4 cases.' }] });
});

test('one implementation has no matrix', () => {
  expect(JSON.parse(renderJson({ ...report, dialects: [run('good', [])] }))).not.toHaveProperty('matrix');
});

test('terminal', () => {
  const text = renderTerminal(report, { color: false, show: 5 });
  expect(text).toMatch(/\n {2}snprintf +1 of 4 +f:2\n/);
  expect(text).toMatch(/\n {2}core\/snprintf +4\/4 +2\/4, 1 skipped\n/);
  expect(text).toMatch(/\n {2}%d +2\/2 +1\/2\n {2}%a +1\/1 +skipped\n/);
  expect(text).toMatch(/\n6 passed, 1 failed, 1 skipped\n$/);
  expect(text).not.toContain('\x1b');
  expect(text).not.toContain('\n#');
});

test('Markdown', () => {
  const text = renderMarkdown(report);
  expect(text).toContain('| core/snprintf | 4/4 | 2/4, 1 skipped |');
  expect(text).toContain('| %d | 2/2 | 1/2 |');
  expect(text.replace(/```text\n.*?\n```/gs, '')).not.toMatch(/<|\n# |\[a\]|www\.|[^\\]@/);
});

test('JUnit', () => {
  const text = renderJunit(report);
  expect(text).toContain('<testsuite name="core (good)"');
  expect(text).toContain('<property name="function snprintf" value="failing: 2/4, 1 skipped"/>');
  expect(text).toContain('<property name="conversion %d" value="1/2"/>');
  expect(text).not.toContain('<img');
  expect(text).not.toContain('\x1b');
});

test('HTML', () => {
  type Node = DefaultTreeAdapterTypes.Node;
  const within = (node: Node): Node[] => [node, ...('childNodes' in node ? node.childNodes.flatMap(within) : [])];
  const textOf = (node: Node) => within(node).flatMap((each) => ('value' in each ? each.value : []));
  const nodes = within(parse(renderHtml(report)));
  const rows = nodes.filter(({ nodeName }) => nodeName === 'tr').map(textOf);
  expect(rows).toContainEqual(['function', 'good', TEXT]);
  expect(rows).toContainEqual(['core/snprintf', '4/4', 'identical', '2/4', 'failing', '1 skipped']);
  expect(rows).toContainEqual(['%d', '2/2', '1/2']);
  expect(nodes.map(({ nodeName }) => nodeName)).not.toContain('img');
});
