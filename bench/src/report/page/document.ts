import { type Content, html, renderPage, renderTable, type Section } from '@charstar/conformance/page';
import { losses, type Results, type Row } from '../../results.js';
import { summarise } from '../../summary.js';
import { verdict } from '../figures.js';
import { rank, shapeOf, speedTables } from '../speed.js';
import { byTask, goalTable, growthTable, ratioTable, scoreTable, summaryTable, type Table } from '../tables.js';
import { BAR_KEY, barChart } from './bars.js';
import { speedSection, switchShapes } from './speed.js';
import { STYLE } from './style.js';

const TONES: Record<string, string> = { met: 'good', missed: 'bad', 'not measured': 'warn' };

const RATIOS = 'A ratio is the median over the rounds, with the lowest and the highest in brackets.';

function table(label: string, { head, body }: Table): Content {
  const isVerdict = (column: number): boolean => head[column] === 'verdict';
  const rows = body.map((cells) =>
    cells.map((cell, column) => (isVerdict(column) ? html`<span class="badge ${TONES[cell]}">${cell}</span>` : cell)),
  );
  const isFigure = (column: number): boolean =>
    body.every((cells) => /^(\d+|\d+ of \d+|[<\d.]+x( \(.*\))?)?$/.test(cells[column] ?? ''));
  return renderTable(label, { head, rows, textColumns: [...head.keys()].filter((column) => !isFigure(column)) });
}

function folded(label: string, content: Table): Content {
  return content.body.length > 0 && html`<details><summary>${label}</summary>${table(label, content)}</details>`;
}

function summarySection(results: Results): Section | false {
  const lists = summarise(results.rows).map(({ target, rows, underFloor }) => {
    const low = underFloor.length > 0 ? `, ${underFloor.length} under ${target.floor}x` : '';
    return folded(`${target.name}: every row, worst first${low}`, ratioTable(rows));
  });
  return (
    lists.length > 0 && {
      id: 'summary',
      title: 'Mixes',
      heading: 'Everyday calls, against the rivals',
      body: html`<p class="muted">How many times as fast charstar is, so above 1x it wins. ${RATIOS}</p>
        ${table('Summary', summaryTable(results))}${lists}`,
    }
  );
}

function goalChart(row: Row): Content {
  const result = verdict(row);
  return barChart(
    html`${row.title} <span class="badge ${TONES[result]}">${row.goal}x goal ${result}</span>`,
    rank(row),
  );
}

function goalsSection(results: Results): Section | false {
  const goals = results.rows.filter(({ goal }) => goal !== undefined);
  const others = byTask(results).flatMap((rows) => rows.filter((row) => !shapeOf(row)));
  const charts = [...goals.map(goalChart), ...others.map((row) => barChart(`${row.title} (${row.id})`, rank(row)))];
  return (
    charts.length > 0 && {
      id: 'goals',
      title: 'Goals',
      heading: 'Single jobs and their goals',
      body: html`<p class="muted">${BAR_KEY}. ${RATIOS}</p><div class="cards">${charts}</div>
        ${goals.length > 0 && table('Goals', goalTable(results))}`,
    }
  );
}

function lossesSection(results: Results): Section | false {
  const rows = byTask(results).flat();
  const lost = (kind: 'peer' | 'c', rival: string): Content => {
    const found = losses(rows, kind);
    return folded(`Rows lost to ${rival}: ${found.length}`, ratioTable(found));
  };
  return (
    rows.length > 0 && {
      id: 'losses',
      title: 'Wins and losses',
      body: html`<p class="muted">Our fastest dialect against the fastest rival. A row is one task on one input.</p>
        ${table('Rows won', scoreTable(results))}${lost('peer', 'JavaScript')}${lost('c', 'C')}`,
    }
  );
}

function growthSection(results: Results): Section | false {
  return (
    results.growth.length > 0 && {
      id: 'growth',
      title: 'Growth',
      body: html`<p class="muted">Memory is the peak resident size of a process of its own, with Node and the inputs, after
        one call; in brackets is how much that call raised it.</p>${table('Growth', growthTable(results))}`,
    }
  );
}

/** The whole report as one self-contained page. It leaves out the sections that the run has nothing for. */
export function pageReport(results: Results): string {
  const tables = speedTables(results.rows);
  const sections = [
    tables.length > 0 && speedSection(tables),
    ...[summarySection, goalsSection, lossesSection, growthSection].map((section) => section(results)),
  ];
  return renderPage({
    title: 'benchmarks',
    style: STYLE,
    script: `(${switchShapes})();`,
    lead: html`<p class="muted">${results.machine}, ${results.date}. Every result was checked, and contestants took turns.</p>
      ${results.omissions.map((omission) => html`<p>${omission}</p>`)}`,
    sections: sections.filter((section) => section !== false),
  });
}
