import { html } from '../../page/html.js';
import type { Section } from '../../page/shell.js';
import { renderTable } from '../../page/table.js';
import { hasRivals } from '../matrix.js';
import { EVIDENCE, implementationOf, type Report } from '../model.js';
import { evidenceTable, packageTable } from '../tables.js';
import { VERDICT_NAMES, VERDICTS } from '../verdicts.js';
import { linkTo } from './links.js';

export function packagesSection(report: Report): Section {
  const packages = packageTable(report);
  const rows = report.dialects.map((run, i) => {
    const view = { package: run.dialect, ...(hasRivals(report) && { implementation: implementationOf(run) }) };
    return (packages.rows[i] ?? []).map((cell, column) => {
      if (column === 0) return html`<a href="${linkTo(view)}">${cell}</a>`;
      const verdict = VERDICT_NAMES.find((name) => VERDICTS[name].short === packages.head[column]);
      if (!verdict || cell === '–') return cell;
      return html`<a class="badge ${verdict}" href="${linkTo({ ...view, verdict })}">${cell}</a>`;
    });
  });
  const legend = Object.values(EVIDENCE).map(
    ({ title, meaning }) => html`<div><dt>${title}</dt><dd class="muted">${meaning}</dd></div>`,
  );
  return {
    id: 'summary',
    title: 'Packages',
    body: html`<p class="muted">How many functions of each package got each verdict.</p>
      ${renderTable('Verdicts by package', { ...packages, rows })}
      <h3>Evidence</h3>
      <p class="muted">Cases passed/total, by where their expected values come from. Only a recorded case shows agreement
        with the original library itself.</p>
      ${renderTable('Evidence by package', evidenceTable(report))}
      <dl class="legend">${legend}</dl>`,
  };
}
