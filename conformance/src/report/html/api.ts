import { type Html, html } from '../../page/html.js';
import type { Section } from '../../page/shell.js';
import type { EntryResult } from '../../suite/completeness.js';
import { countCovered, type DialectReport, type Report } from '../model.js';

function entry({ name, kind, original, cases }: EntryResult): Html {
  return html`<li><span><code>${name}</code> <span class="muted">${kind}${original && `, ${original}`}</span></span>
    <span class="badge ${cases === 0 && 'bad'}">${cases}</span></li>`;
}

function block(report: DialectReport): Html {
  const { dialect, gaps, api } = report;
  return html`<details class="group" ${gaps.length > 0 && 'open'}>
    <summary><span class="heading">${dialect}</span>
      <span class="badge ${gaps.length > 0 ? 'bad' : 'good'}">${countCovered(report)}/${api.length} covered</span></summary>
    ${gaps.length > 0 && html`<pre class="problem">${gaps.join('\n')}</pre>`}
    <ul class="entries">${api.map(entry)}</ul>
  </details>`;
}

export function apiSection({ dialects }: Report): Section {
  return {
    id: 'api',
    title: 'API',
    body: html`<p class="muted">Every function, method, type and constant of each manual, with the number of cases that
      exercised it in this run.</p><div class="causes">${dialects.map(block)}</div>`,
  };
}
