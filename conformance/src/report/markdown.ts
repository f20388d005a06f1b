import { failuresOf, showFailedCase } from './failure.js';
import { escapeMarkdown, markdownBlock, markdownTable } from './markdown-syntax.js';
import {
  allCases,
  countByBasis,
  countCovered,
  countStatuses,
  type DialectReport,
  EVIDENCE,
  hasPassed,
  type Report,
  showCounts,
  showSetup,
  showShare,
  showSubject,
} from './model.js';

// Keeps the report within what a pull request comment or a job summary holds.
const MAX_FAILURES = 25;

function showProblems({ dialect, gaps, cases }: DialectReport): string[] {
  const failures = failuresOf(cases);
  if (failures.length + gaps.length === 0) return [];
  return [
    `## Failures in ${dialect}`,
    ...(gaps.length > 0 ? ['### Completeness', markdownBlock(gaps)] : []),
    ...failures
      .slice(0, MAX_FAILURES)
      .flatMap((result) => [`### ${escapeMarkdown(result.id)}`, markdownBlock(showFailedCase(result))]),
    ...(failures.length > MAX_FAILURES ? [`${failures.length - MAX_FAILURES} more failures are not shown.`] : []),
  ];
}

/** A summary table, then the failures. */
export function renderMarkdown(report: Report): string {
  const evidence = Object.values(EVIDENCE);
  const rows = report.dialects.map((dialect) => [
    dialect.dialect,
    showSubject(dialect),
    report.partial ? 'not checked' : `${countCovered(dialect)}/${dialect.api.length}`,
    ...countByBasis(dialect.cases).map(([, counts]) => showShare(counts)),
  ]);
  const blocks = [
    '# charstar conformance',
    `**${hasPassed(report) ? 'Passed' : 'Failed'}**: ${showCounts(countStatuses(allCases(report)))}. ${showSetup(report)}.`,
    markdownTable(['Dialect', 'Library', 'API covered', ...evidence.map(({ title }) => title)], rows),
    'Cases are shown as passed/total, by their evidence:',
    evidence.map(({ title, meaning }) => `- **${title}.** ${meaning}`).join('\n'),
    ...report.dialects.flatMap(showProblems),
  ];
  return `${blocks.join('\n\n')}\n`;
}
