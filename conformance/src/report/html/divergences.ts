import { type Html, html } from '../../page/html.js';
import type { Section } from '../../page/shell.js';
import { groupByCause } from '../../suite/causes.js';
import type { DialectReport, Report } from '../model.js';
import { labelOf } from '../tables.js';
import type { Catalogue } from './catalogue.js';

function contrast(original: string, ours: string): Html {
  return html`<span class="sides"><span><span class="label">The original</span>${original}</span>
    <span><span class="label">charstar</span>${ours}</span></span>`;
}

function block({ library, cases, causes }: DialectReport, label: string, catalogue: Catalogue): Html | false {
  const groups = groupByCause(cases, causes).map(([{ cause, ours }, members]) =>
    catalogue.group(contrast(cause, ours), members, 'divergences'),
  );
  const interpretations = cases.filter(({ basis }) => basis === 'interpretation');
  if (interpretations.length > 0) {
    const heading = html`<span class="label">Interpretations</span>Gaps in the manual that we filled, not verified
      against the original.`;
    groups.push(catalogue.group(heading, interpretations));
  }
  return (
    groups.length > 0 &&
    html`<h3>${label} <span class="muted">${library}</span></h3><div class="causes">${groups}</div>`
  );
}

export function divergencesSection(report: Report, catalogue: Catalogue): Section {
  const blocks = report.dialects.map((run) => block(run, labelOf(run, report), catalogue));
  return {
    id: 'divergences',
    title: 'Differences',
    body: html`<p class="muted">Where charstar differs from the original on purpose, by cause: the original breaks its
      own manual, or it overruns, crashes or loses data. Open a cause for its cases.</p>
      ${blocks.some(Boolean) ? blocks : html`<p>No case in this run differs from the original on purpose.</p>`}`,
  };
}
