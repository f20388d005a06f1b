import { html } from '../../page/html.js';
import { renderPage } from '../../page/shell.js';
import { allCases, countStatuses, hasPassed, type Report, showCounts, showSetup } from '../model.js';
import { apiSection } from './api.js';
import { Catalogue } from './catalogue.js';
import { client } from './client.js';
import { divergencesSection } from './divergences.js';
import { functionsSection } from './functions.js';
import { sideBySideSection } from './side-by-side.js';
import { REPORT_STYLE } from './style.js';
import { summarySection } from './summary.js';

/** The whole report as one self-contained page. */
export function renderHtml(report: Report): string {
  const catalogue = new Catalogue();
  const passed = hasPassed(report);
  const isIncomplete = report.dialects.some(({ gaps }) => gaps.length > 0);
  return renderPage({
    title: 'conformance',
    lead: html`<p class="verdict"><span class="badge ${passed ? 'good' : 'bad'}">${passed ? 'Passed' : 'Failed'}</span>
      <span>${showCounts(countStatuses(allCases(report)))}${report.partial && ', in a partial run'}</span>
      ${isIncomplete && html`<a href="#api">The completeness check failed</a>`}
      <span class="muted">${showSetup(report)}</span></p>`,
    sections: [
      summarySection(report),
      ...(report.comparisons.length > 0 ? [sideBySideSection(report)] : []),
      functionsSection(report, catalogue),
      divergencesSection(report, catalogue),
      ...(report.partial ? [] : [apiSection(report)]),
    ],
    footer: html`To run these cases on your own port: <code>charstar conformance --impl DIALECT=FILE</code>`,
    style: REPORT_STYLE,
    script: `(${client})();`,
    data: catalogue.data,
  });
}
