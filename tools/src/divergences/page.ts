import { groupByTopic, isDivergence, type LocatedCase } from '../../../conformance/dist/cases/format.js';
import { escapeMarkdown, markdownTable } from '../../../conformance/dist/report/markdown-syntax.js';
import { groupByCause } from '../../../conformance/dist/suite/causes.js';
import type { Suite } from '../../../conformance/dist/suite/load.js';

const INTRODUCTION = `# Divergences and interpretations

<!-- Generated from conformance/cases and conformance/causes by: npm run generate -->

A *divergence* is a place where charstar differs from the original on purpose: \`documented\` where the original breaks
its own manual, \`safety\` where it overruns, crashes, loses data or is undefined. An *interpretation* fills a gap in a
manual, and is not verified against the original. The [HTML report](conformance.md) shows each case with both results.`;

function interpretationsOf({ cases }: Suite): LocatedCase[] {
  return cases.filter(({ basis }) => basis === 'interpretation');
}

function divergences({ dialect, cases, causes }: Suite): string[] {
  const rows = groupByCause(cases, causes).map(([{ cause, ours }, members]) => [
    cause,
    ours,
    groupByTopic(members)
      .map(([topic]) => topic)
      .join(', '),
    [...new Set(members.map(({ basis }) => basis))].join(', '),
    members.length,
  ]);
  if (rows.length === 0) return [];
  return [
    `### Divergences in ${dialect}`,
    markdownTable(['The original', 'charstar', 'Topics', 'Basis', 'Cases'], rows),
  ];
}

function interpretations(suite: Suite): string[] {
  const items = groupByTopic(interpretationsOf(suite)).flatMap(([topic, cases]) => [
    `- **${escapeMarkdown(topic)}**`,
    ...new Set(cases.map(({ id, statement = id }) => `  - ${escapeMarkdown(statement)}`)),
  ]);
  return items.length > 0 ? [`### Interpretations in ${suite.dialect}`, items.join('\n')] : [];
}

/** The text of docs/divergences.md. */
export function renderDivergences(suites: readonly Suite[]): string {
  const overview = suites.map((suite) => [
    suite.dialect,
    suite.library,
    groupByCause(suite.cases, suite.causes).length,
    suite.cases.filter(isDivergence).length,
    interpretationsOf(suite).length,
  ]);
  const blocks = [
    INTRODUCTION,
    markdownTable(['Dialect', 'Library', 'Causes', 'Divergent cases', 'Interpreted cases'], overview),
    '## Divergences',
    ...suites.flatMap(divergences),
    '## Interpretations',
    ...suites.flatMap(interpretations),
  ];
  return `${blocks.join('\n\n')}\n`;
}
