import { BASES, type Basis } from '../../cases/format.js';
import { type Html, html } from '../../page/html.js';
import type { Section } from '../../page/shell.js';
import {
  type Counts,
  countByBasis,
  countCovered,
  countStatuses,
  type DialectReport,
  EVIDENCE,
  type Report,
  showShare,
  showSubject,
  totalOf,
} from '../model.js';

function verdict({ cases, gaps }: DialectReport): Html {
  const { failed, skipped } = countStatuses(cases);
  if (failed > 0) return html`<span class="badge bad">${failed} failed</span>`;
  if (gaps.length > 0) return html`<span class="badge bad">incomplete</span>`;
  if (skipped > 0) return html`<span class="badge warn">${skipped} skipped</span>`;
  return html`<span class="badge good">passed</span>`;
}

function evidenceRow([basis, counts]: [Basis, Counts]): Html {
  return html`<dt class="evidence ${basis}">${EVIDENCE[basis].title}</dt>
    <dd class="number ${counts.failed > 0 && 'short'}">${showShare(counts)}</dd>`;
}

function card(report: DialectReport, partial: boolean): Html {
  const byBasis = countByBasis(report.cases);
  const covered = countCovered(report);
  const bar = byBasis.map(
    ([basis, counts]) => totalOf(counts) > 0 && html`<i class="${basis}" style="flex-grow: ${totalOf(counts)}"></i>`,
  );
  return html`<article class="card">
    <div class="title"><h3><a href="#functions" data-dialect="${report.dialect}">${report.dialect}</a></h3>
      ${verdict(report)}</div>
    <p class="library muted">${showSubject(report)}</p>
    <div class="bar" aria-hidden="true">${bar}</div>
    <dl>
      ${byBasis.map(evidenceRow)}
      <dt class="api">API covered</dt>
      <dd class="api number ${!partial && covered < report.api.length && 'short'}">
        ${partial ? 'not checked' : `${covered}/${report.api.length}`}</dd>
    </dl>
  </article>`;
}

export function summarySection({ dialects, partial }: Report): Section {
  const legend = BASES.map(
    (basis) => html`<div><dt class="evidence ${basis}">${EVIDENCE[basis].title}</dt>
      <dd class="muted">${EVIDENCE[basis].meaning}</dd></div>`,
  );
  return {
    id: 'summary',
    title: 'Summary',
    body: html`<p class="muted">Cases passed, by the evidence for their expected values. Only a recorded case shows
      agreement with the original library itself.</p>
      <div class="cards">${dialects.map((dialect) => card(dialect, partial))}</div>
      <dl class="legend">${legend}</dl>`,
  };
}
