import { type Html, html } from '../../page/html.js';
import type { Section } from '../../page/shell.js';
import type { Comparison, ComparisonCell, ComparisonRow } from '../../side-by-side/compare.js';
import type { Report } from '../model.js';

function cell({ steps, result, differs }: ComparisonCell): Html {
  return html`<td class="${differs && 'warn'}" title="${steps.join('\n')}">
    ${differs && html`<b role="img" aria-label="disagrees:">◆</b>`} <code>${result}</code></td>`;
}

function row({ dialect, call, cells }: ComparisonRow): Html {
  return html`<tr><th scope="row">${dialect}<code class="muted">${call}</code></th>${cells.map(cell)}</tr>`;
}

function table({ title, task, inputs, rows, missing }: Comparison): Html {
  const disputed = inputs.filter((_, column) => rows.some(({ cells }) => cells[column]?.differs)).length;
  const head = inputs.map(
    ({ label, values }) => html`<th scope="col">${label}${values.map((value) => html`<code>${value}</code>`)}</th>`,
  );
  return html`<h3>${title} <span class="muted">${task}</span>
      ${disputed > 0 && html`<span class="badge warn">disagree on ${disputed} of ${inputs.length}</span>`}</h3>
    <div class="panel scroll" tabindex="0" role="region" aria-label="${title}"><table class="comparison">
      <thead><tr><th scope="col">Dialect and call</th>${head}</tr></thead><tbody>${rows.map(row)}</tbody>
    </table></div>
    ${missing.length > 0 && html`<p class="missing muted">Not offered by ${missing.join(', ')}.</p>`}`;
}

export function sideBySideSection({ comparisons }: Report): Section {
  return {
    id: 'side-by-side',
    title: 'Side by side',
    body: html`<p class="muted">The same tasks on the same awkward inputs, computed in this run.
      In a string, <code>\\xNN</code> is one byte.
      <span class="badge warn">◆</span> marks a result that most of the others do not share. It is no error: each dialect
      follows its own library.</p>${comparisons.map(table)}`,
  };
}
