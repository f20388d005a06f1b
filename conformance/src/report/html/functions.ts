import { BASES } from '../../cases/format.js';
import { type Html, html } from '../../page/html.js';
import type { Section } from '../../page/shell.js';
import { hasRivals } from '../matrix.js';
import { type DialectReport, EVIDENCE, implementationOf, plural, type Report } from '../model.js';
import { labelOf } from '../tables.js';
import { type FunctionResult, judgeFunctions, VERDICT_NAMES, VERDICTS } from '../verdicts.js';
import type { Catalogue } from './catalogue.js';
import { linkTo } from './links.js';

function row(result: FunctionResult, run: DialectReport, report: Report, catalogue: Catalogue): Html {
  const { name, kind, verdict, reason, moreReasons = [], aliases, cases } = result;
  const id = `${run.dialect}/${name}`;
  const implementation = implementationOf(run);
  const link = linkTo({ function: id, ...(hasRivals(report) && { implementation }) });
  return html`<tbody data-function="${id}" data-names="${[id, ...aliases].join(' ')}" data-package="${run.dialect}"
    data-implementation="${implementation}" data-verdict="${verdict}" data-group="${catalogue.add(cases)}"><tr>
    <th scope="row"><a href="${link}" aria-expanded="false"><code>${name}</code></a>
      ${kind !== 'function' && html`<small class="muted">${kind}</small>`}</th>
    <td class="package muted">${labelOf(run, report)}</td>
    <td class="verdict"><span class="badge ${verdict}">${VERDICTS[verdict].title}</span></td>
    <td class="reason">${reason}
      ${
        moreReasons.length > 0 &&
        html`<details class="help"><summary>${plural(moreReasons.length, 'more reason')}</summary>
        ${moreReasons.map((more) => html`<p>${more}</p>`)}</details>`
      }</td>
    <td class="count number muted">${cases.length}</td>
  </tr></tbody>`;
}

function menu(name: string, everything: string, choices: readonly (readonly [string, string])[]): Html {
  return html`<select name="${name}" aria-label="${name}"><option value="">${everything}</option>
    ${[...new Map(choices)].map(([value, title]) => html`<option value="${value}">${title}</option>`)}</select>`;
}

export function functionsSection(report: Report, catalogue: Catalogue): Section {
  const { dialects } = report;
  const judged = dialects.flatMap((run) => judgeFunctions(run).map((result) => ({ run, result })));
  const rank = ({ verdict }: FunctionResult): number => Number(verdict === 'addition') - Number(verdict === 'failing');
  const rows = judged
    .toSorted((a, b) => rank(a.result) - rank(b.result))
    .map(({ run, result }) => row(result, run, report, catalogue));
  const chips = VERDICT_NAMES.map(
    (verdict) => html`<a class="badge ${verdict}" data-chip="${verdict}" href="${linkTo({ verdict })}"
      title="${VERDICTS[verdict].meaning}">${VERDICTS[verdict].title} <b></b></a>`,
  );
  const legend = Object.values(VERDICTS).map(
    ({ title, meaning }) => html`<div><dt>${title}</dt><dd class="muted">${meaning}</dd></div>`,
  );
  const twice = (name: string): [string, string] => [name, name];
  const packages = dialects.map(({ dialect }) => twice(dialect));
  const evidence = BASES.map((basis) => [basis, EVIDENCE[basis].title] as const);
  return {
    id: 'functions',
    title: 'Functions',
    heading: 'Does this function match the original?',
    body: html`<noscript><p>The search and the lists of cases need JavaScript.</p></noscript>
      <div id="filters" role="search">
        <input id="search" name="search" type="search" aria-label="Search" aria-keyshortcuts="/" autocomplete="off"
          spellcheck="false" placeholder="Search for a function or a method">
        ${menu('package', 'All packages', packages)}
        ${hasRivals(report) && menu('implementation', 'All implementations', dialects.map(implementationOf).map(twice))}
        ${menu('evidence', 'Any evidence', evidence)}
      </div>
      <div class="chips">${chips}<span class="muted"><span id="matches" role="status"></span>
        <a id="clear" href="#search=" hidden>Show all</a></span></div>
      <details class="help"><summary>What do the verdicts mean?</summary><dl class="legend">${legend}</dl></details>
      <div class="panel"><table id="verdicts"><thead><tr><th scope="col">Function</th><th scope="col">Package</th>
        <th scope="col">Verdict</th><th scope="col">Why</th><th scope="col" class="number">Cases</th></tr></thead>
        ${rows}</table></div>`,
  };
}
