import { type Html, html } from '../../page/html.js';
import type { Section } from '../../page/shell.js';
import type { EntryResult } from '../../suite/completeness.js';
import { countCovered, type DialectReport, type Report } from '../model.js';
import { labelOf } from '../tables.js';

function entry({ name, kind, original, cases }: EntryResult): Html {
  return html`<li><span><code>${name}</code> <span class="muted">${kind}${original && `, ${original}`}</span></span>
    <span class="badge ${cases === 0 && 'bad'}">${cases}</span></li>`;
}

function block(run: DialectReport, label: string): Html {
  const { gaps, api } = run;
  return html`<details class="group" ${gaps.length > 0 && 'open'}>
    <summary><span class="heading">${label}</span>
      <span class="badge ${gaps.length > 0 && 'bad'}">${countCovered(run)}/${api.length} covered</span></summary>
    ${gaps.length > 0 && html`<pre class="problem">${gaps.join('\n')}</pre>`}
    <ul class="entries">${api.map(entry)}</ul>
  </details>`;
}

export function apiSection(report: Report): Section {
  const blocks = report.dialects.map((run) => block(run, labelOf(run, report)));
  return {
    id: 'api',
    title: 'API',
    body: html`<p class="muted">Every function, method, type and constant of each manual, with the number of cases that
      exercised it in this run.</p><div class="causes">${blocks}</div>`,
  };
}
