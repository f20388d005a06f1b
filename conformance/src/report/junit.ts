import { topicOf } from '../cases/format.js';
import { escapeHtml } from '../page/html.js';
import { pathOf, showFailedCase } from './failure.js';
import { conversionRows, hasRivals, showCell } from './matrix.js';
import { type CaseResult, countStatuses, type DialectReport, type Report } from './model.js';
import { printable } from './printable.js';
import { labelOf } from './tables.js';
import { judgeFunctions } from './verdicts.js';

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
  const skipped = tests.filter((test) => test.skipped !== undefined).length;
  return showAttributes({ name, tests: tests.length, failures, errors: 0, skipped });
}

function showTest({ attributes, failure, skipped }: Test): string {
  const opening = `    <testcase${showAttributes(attributes)}`;
  if (skipped !== undefined) return `${opening}><skipped${showAttributes({ message: skipped })}/></testcase>`;
  if (!failure) return `${opening}/>`;
  const details = failure.lines.map(escapeXml).join('\n');
  return `${opening}><failure${showAttributes({ message: failure.message })}>${details}</failure></testcase>`;
}

function caseTest(suite: string, result: CaseResult): Test {
  const { id, line } = result;
  const attributes = { classname: `${suite}.${topicOf(result)}`, name: id, file: pathOf(result), line };
  if (result.status === 'passed') return { attributes };
  if (result.status === 'skipped') return { attributes, skipped: result.reason };
  return { attributes, failure: { message: result.failure.message, lines: showFailedCase(result) } };
}

// A run that fails only on completeness must still be red on a CI server.
function testsOf(suite: string, { cases, gaps }: DialectReport): Test[] {
  const tests = cases.map((result) => caseTest(suite, result));
  const attributes = { classname: suite, name: 'completeness' };
  return gaps[0] ? [...tests, { attributes, failure: { message: gaps[0], lines: gaps } }] : tests;
}

/** JUnit has no tables, so each suite carries its own column of the matrix as properties. */
function showColumn(run: DialectReport): string[] {
  const properties = [
    ...judgeFunctions(run).map(({ name, verdict, cases }) => ({
      name: `function ${name}`,
      value: `${verdict}: ${showCell(countStatuses(cases))}`,
    })),
    ...conversionRows([[run]]).map(({ name, cells }) => ({
      name: `conversion ${name}`,
      value: showCell(cells[0] ?? null),
    })),
  ];
  const lines = properties.map((property) => `      <property${showAttributes(property)}/>`);
  return ['    <properties>', ...lines, '    </properties>'];
}

/** JUnit XML, with a suite for each dialect and implementation, and a test for each case. */
export function renderJunit(report: Report): string {
  const isMatrix = hasRivals(report);
  const suites = report.dialects.map((run) => {
    const name = isMatrix ? labelOf(run, report) : run.dialect;
    return { name, column: isMatrix ? showColumn(run) : [], tests: testsOf(name, run) };
  });
  const allTests = suites.flatMap(({ tests }) => tests);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${showTotals('charstar conformance', allTests)}>`,
    ...suites.flatMap(({ name, column, tests }) => [
      `  <testsuite${showTotals(name, tests)}>`,
      ...column,
      ...tests.map(showTest),
      '  </testsuite>',
    ]),
    '</testsuites>\n',
  ].join('\n');
}
