import { type Content, html, renderPage } from '@charstar/conformance/page';
import { median, type Results, type Row } from '../results.js';
import { duration, verdict } from './figures.js';
import { byTask, goalTable, growthTable, lossTable, scoreTable, type Table, taskTable } from './tables.js';

const STYLE = `
.bars { display: grid; grid-template-columns: auto 1fr auto; gap: .2rem .6rem; align-items: center; margin-top: .6rem; font-size: .85rem; }
.bars > span { white-space: nowrap; }
.bar { height: .7rem; min-width: 2px; border-radius: 3px; }
.key { display: inline-block; width: .7rem; margin: 0 .3rem 0 .1rem; }
.charstar { background: var(--series-1); } .peer { background: var(--series-4); } .c { background: var(--series-3); }
.card h3 { font-size: .95rem; }
.cards { grid-template-columns: repeat(auto-fill, minmax(17rem, 1fr)); }
details { margin: .6rem 0; } details.panel > summary { padding: .6rem 1rem; font-weight: 600; }
details.panel > .cards, details.panel > .scroll { margin: 0 1rem 1rem; }
td { white-space: nowrap; font-variant-numeric: tabular-nums; } table { font-size: .9rem; } tbody th { font-weight: 500; }
`;

function table({ head, body }: Table): Content {
  return html`<div class="panel scroll" tabindex="0"><table>
    <thead><tr>${head.map((cell) => html`<th scope="col">${cell}</th>`)}</tr></thead>
    <tbody>${body.map(([first, ...rest]) => html`<tr><th scope="row">${first}</th>${rest.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody>
  </table></div>`;
}

function chart(row: Row, heading: Content): Content {
  const quickest = Math.min(...row.timings.map(({ rounds }) => median(rounds)));
  const bars = row.timings.map(
    ({ name, kind, rounds }) => html`<span>${name}</span>
      <div class="bar ${kind}" style="width: ${((100 * quickest) / median(rounds)).toFixed(1)}%"></div>
      <span class="number">${duration(median(rounds))}</span>`,
  );
  return html`<div class="card"><h3>${heading}</h3><div class="bars">${bars}</div></div>`;
}

function goalChart(row: Row): Content {
  const result = verdict(row);
  const tone = { met: 'good', missed: 'bad', 'not measured': 'warn' }[result];
  return chart(row, html`${row.title} <span class="badge ${tone}">${row.goal}x goal ${result}</span>`);
}

function task(rows: Row[]): Content {
  const charts = rows.map((row) => chart(row, row.id.split('/').slice(1).join(' · ')));
  return html`<details class="panel"><summary>${rows[0]?.title}</summary><div class="cards">${charts}</div>${table(taskTable(rows))}</details>`;
}

export function pageReport(results: Results): string {
  const goals = results.rows.filter(({ goal }) => goal !== undefined);
  const lost = (kind: 'peer' | 'c', rival: string): Content => {
    const rows = lossTable(results, kind);
    return html`<details><summary>${rows.body.length} rows lost to ${rival}</summary>${table(rows)}</details>`;
  };
  return renderPage({
    title: 'benchmarks',
    style: STYLE,
    lead: html`<p>${results.machine}, ${results.date}. Every result was checked, and contestants took turns. A ratio is
      the median over the rounds, with the lowest and highest in brackets.</p>
      <p>A longer bar is faster: <span class="bar key charstar"></span>charstar
      <span class="bar key peer"></span>JavaScript peer <span class="bar key c"></span>C library. Figures are the time of one call.</p>
      ${results.omissions.map((omission) => html`<p class="warn">${omission}</p>`)}`,
    sections: [
      {
        id: 'goals',
        title: 'Goals',
        body: html`<div class="cards">${goals.map(goalChart)}</div>${table(goalTable(results))}`,
      },
      {
        id: 'tasks',
        title: 'Tasks',
        body: html`<p>All JavaScript contestants start from the same bytes or the same string, and pay for any conversion
          that they need. C always starts from bytes.</p>${byTask(results).map(task)}`,
      },
      {
        id: 'losses',
        title: 'Wins and losses',
        body: html`<p>Our fastest dialect against the fastest rival, row by row.</p>
          ${table(scoreTable(results))}${lost('peer', 'JavaScript')}${lost('c', 'C')}`,
      },
      {
        id: 'growth',
        title: 'Growth',
        body: html`<p>Memory is the peak resident size of a process of its own, with Node and the inputs, after one call;
          in brackets is how much that call raised it.</p>${table(growthTable(results))}`,
      },
    ],
  });
}
