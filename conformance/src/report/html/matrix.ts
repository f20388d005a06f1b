import { type Html, html } from '../../page/html.js';
import type { Section } from '../../page/shell.js';
import { renderTable } from '../../page/table.js';
import { MATRIX_NOTE, type Matrix, type MatrixCell, type MatrixRow } from '../matrix.js';
import { showShare } from '../model.js';
import { VERDICTS } from '../verdicts.js';
import { linkTo } from './links.js';

function toneOf({ verdict, failed, skipped }: MatrixCell): string {
  if (verdict) return verdict;
  if (failed > 0) return 'failing';
  return skipped > 0 ? 'unverified' : 'identical';
}

function cell(counts: MatrixCell | null, link: string | undefined): Html {
  if (!counts) return html`–`;
  const { verdict, passed, failed, skipped } = counts;
  const text = passed + failed === 0 ? 'skipped' : showShare(counts);
  const notes = [verdict && VERDICTS[verdict].short, skipped > 0 && passed + failed > 0 && `${skipped} skipped`];
  const badge = link
    ? html`<a class="badge ${toneOf(counts)}" href="${link}">${text}</a>`
    : html`<span class="badge ${toneOf(counts)}">${text}</span>`;
  return html`${badge}${notes.map((note) => note && html`<small class="muted">${note}</small>`)}`;
}

function table(subject: string, rows: readonly MatrixRow[], implementations: readonly string[]): Html {
  const body = rows.map(({ dialect, name, cells }) => {
    const id = dialect && `${dialect}/${name}`;
    return [
      html`<code>${id ?? name}</code>`,
      ...implementations.map((implementation, i) =>
        cell(cells[i] ?? null, id && linkTo({ function: id, implementation })),
      ),
    ];
  });
  const title = `By ${subject}`;
  return html`<h3>${title}</h3>
    ${renderTable(title, { head: [subject, ...implementations], rows: body, textColumns: [0] })}`;
}

export function matrixSection({ implementations, functions, conversions }: Matrix): Section {
  return {
    id: 'matrix',
    title: 'Implementations',
    body: html`<p class="muted">${MATRIX_NOTE}</p>${table('function', functions, implementations)}
      ${conversions.length > 0 && table('printf conversion', conversions, implementations)}`,
  };
}
