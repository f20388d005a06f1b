import { html } from '../../page/html.js';
import { renderPage } from '../../page/shell.js';
import { buildMatrix } from '../matrix.js';
import { allCases, countStatuses, hasPassed, type Report, showCounts, showSetup } from '../model.js';
import { apiSection } from './api.js';
import { caseLists } from './case-lists.js';
import { Catalogue } from './catalogue.js';
import { client } from './client.js';
import { divergencesSection } from './divergences.js';
import { functionsSection } from './functions.js';
import { matrixSection } from './matrix.js';
import { packagesSection } from './packages.js';
import { sideBySideSection } from './side-by-side.js';
import { REPORT_STYLE } from './style.js';

/** The whole report as one self-contained page. */
export function renderHtml(report: Report): string {
  const catalogue = new Catalogue();
  const matrix = buildMatrix(report);
  const passed = hasPassed(report);
  const isIncomplete = report.dialects.some(({ gaps }) => gaps.length > 0);
  return renderPage({
    title: 'conformance',
    lead: html`<p class="outcome"><span class="badge ${passed ? 'good' : 'bad'}">${passed ? 'Passed' : 'Failed'}</span>
      <span>Cases: ${showCounts(countStatuses(allCases(report)))}${report.partial && ', in a partial run'}</span>
      ${isIncomplete && html`<a href="#api">The completeness check failed</a>`}
      <span class="muted">${showSetup(report)}</span></p>`,
    sections: [
      ...(matrix ? [matrixSection(matrix)] : []),
      functionsSection(report, catalogue),
      packagesSection(report),
      ...(report.comparisons.length > 0 ? [sideBySideSection(report)] : []),
      divergencesSection(report, catalogue),
      ...(report.partial ? [] : [apiSection(report)]),
    ],
    footer: html`To run these cases on your own port: <code>charstar conformance --impl DIALECT=FILE</code>`,
    style: REPORT_STYLE,
    script: `(${client})((${caseLists})());`,
    data: catalogue.data,
  });
}
