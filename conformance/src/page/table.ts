import { type Content, type Html, html } from './html.js';

export interface TableContent {
  head: readonly Content[];
  /** The first cell of a row is its heading. */
  rows: readonly (readonly Content[])[];
  /** The columns that hold words. The others hold figures, and align right. */
  textColumns: readonly number[];
}

/** A table that scrolls sideways where it does not fit. `label` names it for a screen reader. */
export function renderTable(label: string, { head, rows, textColumns }: TableContent): Html {
  const kind = (column: number): string => (textColumns.includes(column) ? 'words' : 'number');
  const row = ([first, ...rest]: readonly Content[]): Html =>
    html`<tr><th scope="row">${first}</th>${rest.map((cell, i) => html`<td class="${kind(i + 1)}">${cell}</td>`)}</tr>`;
  return html`<div class="panel scroll" tabindex="0" role="region" aria-label="${label}"><table class="plain">
    <thead><tr>${head.map((cell, i) => html`<th scope="col" class="${kind(i)}">${cell}</th>`)}</tr></thead>
    <tbody>${rows.map(row)}</tbody></table></div>`;
}
