import { topicOf } from '../cases/format.js';
import { escapeHtml } from '../page/html.js';
import { showFailedCase } from './failure.js';
import type { CaseResult, DialectReport, Report } from './model.js';
import { printable } from './printable.js';

interface Test {
  attributes: Record<string, string | number>;
  failure?: { message: string; lines: string[] };
  skipped?: string;
}

function escapeXml(text: string): string {
  return escapeHtml(printable(text));
}

function showAttributes(attributes: Test['attributes']): string {
  return Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${escapeXml(String(value))}"`)
    .join('');
}

function showTotals(name: string, tests: readonly Test[]): string {
  const failures = tests.filter((test) => test.failure).length;
  const skipped = tests.filter((test) => test.skipped).length;
  return showAttributes({ name, tests: tests.length, failures, errors: 0, skipped });
}

function showTest({ attributes, failure, skipped }: Test): string {
  const opening = `    <testcase${showAttributes(attributes)}`;
  if (skipped) return `${opening}><skipped${showAttributes({ message: skipped })}/></testcase>`;
  if (!failure) return `${opening}/>`;
  const details = failure.lines.map(escapeXml).join('\n');
  return `${opening}><failure${showAttributes({ message: failure.message })}>${details}</failure></testcase>`;
}

function caseTest(dialect: string, result: CaseResult): Test {
  const { id, file, line } = result;
  const attributes = { classname: `${dialect}.${topicOf(result)}`, name: id, file, line };
  if (result.status === 'passed') return { attributes };
  if (result.status === 'skipped') return { attributes, skipped: result.reason };
  return { attributes, failure: { message: result.failure.message, lines: showFailedCase(result) } };
}

// A run that fails only on completeness must still be red on a CI server.
function testsOf({ dialect, cases, gaps }: DialectReport): Test[] {
  const tests = cases.map((result) => caseTest(dialect, result));
  const attributes = { classname: dialect, name: 'completeness' };
  return gaps[0] ? [...tests, { attributes, failure: { message: gaps[0], lines: gaps } }] : tests;
}

/** JUnit XML, with a suite for each dialect and a test for each case. */
export function renderJunit({ dialects }: Report): string {
  const suites = dialects.map((report) => ({ name: report.dialect, tests: testsOf(report) }));
  const allTests = suites.flatMap(({ tests }) => tests);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${showTotals('charstar conformance', allTests)}>`,
    ...suites.flatMap(({ name, tests }) => [
      `  <testsuite${showTotals(name, tests)}>`,
      ...tests.map(showTest),
      '  </testsuite>',
    ]),
    '</testsuites>\n',
  ].join('\n');
}
