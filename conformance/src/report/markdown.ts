import { failuresOf, showFailedCase } from './failure.js';
import { escapeMarkdown, markdownBlock, markdownTable } from './markdown-syntax.js';
import { buildMatrix, MATRIX_NOTE } from './matrix.js';
import {
  allCases,
  countStatuses,
  type DialectReport,
  EVIDENCE,
  hasPassed,
  type Report,
  showCounts,
  showSetup,
} from './model.js';
import { evidenceTable, failureTable, labelOf, matrixTables, packageTable, type Table } from './tables.js';
import { judgeFunctions, VERDICTS } from './verdicts.js';

// Keeps the report within what a pull request comment or a job summary holds.
const MAX_FAILURES = 25;

function showTable({ head, rows }: Table): string {
  return markdownTable(head, rows);
}

function showLegend(terms: readonly { title: string; meaning: string }[]): string {
  return terms.map(({ title, meaning }) => `- **${title}.** ${meaning}`).join('\n');
}

function showMatrix(report: Report): string[] {
  const matrix = buildMatrix(report);
  if (!matrix) return [];
  const tables = matrixTables(matrix).flatMap(([title, table]) => [`### ${title}`, showTable(table)]);
  return ['## Implementations', MATRIX_NOTE, ...tables];
}

function showProblems(run: DialectReport, label: string): string[] {
  const failures = failuresOf(run.cases);
  if (failures.length + run.gaps.length === 0) return [];
  return [
    `## Failures in ${label}`,
    ...(failures.length > 0 ? [showTable(failureTable(run))] : []),
    ...(run.gaps.length > 0 ? ['### Completeness', markdownBlock(run.gaps)] : []),
    ...failures
      .slice(0, MAX_FAILURES)
      .flatMap((result) => [`### ${escapeMarkdown(result.id)}`, markdownBlock(showFailedCase(result))]),
    ...(failures.length > MAX_FAILURES ? [`${failures.length - MAX_FAILURES} more failures are not shown.`] : []),
  ];
}

/** The functions under their verdicts. The reasons would not fit a comment, and are in the page and the JSON. */
function showVerdicts(run: DialectReport, label: string): string[] {
  const functions = judgeFunctions(run);
  const items = Object.entries(VERDICTS).flatMap(([verdict, { title }]) => {
    const names = functions.filter((result) => result.verdict === verdict).map(({ name }) => escapeMarkdown(name));
    return names.length > 0 ? `- **${title}:** ${names.join(', ')}` : [];
  });
  return [`### ${label}`, items.join('\n')];
}

/** A row for each package, any matrix, the failures, and each function's verdict. */
export function renderMarkdown(report: Report): string {
  const label = (run: DialectReport): string => escapeMarkdown(labelOf(run, report));
  const blocks = [
    '# charstar conformance',
    `**${hasPassed(report) ? 'Passed' : 'Failed'}**: ${showCounts(countStatuses(allCases(report)))}. ${showSetup(report)}.`,
    'Functions, by how they compare with the original:',
    showTable(packageTable(report)),
    showLegend(Object.values(VERDICTS)),
    ...showMatrix(report),
    ...report.dialects.flatMap((run) => showProblems(run, label(run))),
    '## Functions',
    ...report.dialects.flatMap((run) => showVerdicts(run, label(run))),
    '## Evidence',
    'Cases passed/total, by where their expected values come from:',
    showTable(evidenceTable(report)),
    showLegend(Object.values(EVIDENCE)),
  ];
  return `${blocks.join('\n\n')}\n`;
}
