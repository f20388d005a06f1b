import { BASES, groupByTopic } from '../../cases/format.js';
import { html } from '../../page/html.js';
import type { Section } from '../../page/shell.js';
import { EVIDENCE, type Report, showSubject } from '../model.js';
import type { Catalogue } from './catalogue.js';

export function functionsSection({ dialects }: Report, catalogue: Catalogue): Section {
  const blocks = dialects.map((report) => {
    const topics = groupByTopic(report.cases).map(([topic, cases]) =>
      catalogue.group(html`<code>${topic}</code>`, cases),
    );
    return html`<div class="dialect"><h3>${report.dialect} <span class="muted">${showSubject(report)}</span></h3>
      <div class="topics">${topics}</div></div>`;
  });
  return {
    id: 'functions',
    title: 'Functions',
    body: html`<p class="muted">Every case, under its function or topic. After each call, → gives the result that it
      must have.</p>
      <noscript><p>The lists of cases need JavaScript.</p></noscript>
      <div id="filters" role="search">
        <input id="search" type="search" aria-label="Search the cases" aria-keyshortcuts="/" autocomplete="off" spellcheck="false"
          placeholder="Search names, rules and calls">
        <select id="dialect" aria-label="Dialect"><option value="">All dialects</option>
          ${dialects.map(({ dialect }) => html`<option>${dialect}</option>`)}</select>
        <select id="basis" aria-label="Evidence"><option value="">All evidence</option>
          ${BASES.map((basis) => html`<option value="${basis}">${EVIDENCE[basis].title}</option>`)}</select>
        <label><input id="failures-only" type="checkbox"> Failures only</label>
        <span id="matches" class="muted" role="status"></span>
      </div>
      ${blocks}`,
  };
}
