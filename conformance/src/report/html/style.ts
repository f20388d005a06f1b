/** What the conformance report adds to the shared look. */
export const REPORT_STYLE = `
.verdict { display: flex; flex-wrap: wrap; gap: .25rem .75rem; align-items: center; margin: 0; max-width: none; }
.verdict .badge { font-size: .9rem; padding: .15rem .75rem; }
.recorded { --hue: var(--series-1); }
.manual { --hue: var(--series-2); }
.interpretation { --hue: var(--series-3); }
.documented { --hue: var(--series-4); }
.safety { --hue: var(--series-5); }
.evidence { white-space: nowrap; }
.evidence::before {
  content: ""; display: inline-block; width: .6rem; height: .6rem; margin-right: .45rem; border-radius: 2px;
  background: var(--hue);
}
.label { display: block; color: var(--muted); font-size: .7rem; font-weight: 600; letter-spacing: .04em; }

.card { display: flex; flex-direction: column; }
.card .title { display: flex; justify-content: space-between; align-items: center; }
.card h3 { font-size: 1.15rem; }
.card h3 a { color: inherit; text-decoration: none; }
.card h3 a:hover { color: var(--accent); text-decoration: underline; }
.card .library { flex: 1; margin: 0; font-size: .85rem; }
.bar { display: flex; gap: 2px; height: .5rem; margin: .7rem 0; border-radius: .25rem; overflow: hidden; }
.bar i { min-width: 3px; background: var(--hue); }
dl, dd { margin: 0; }
.card dl { display: grid; grid-template-columns: 1fr auto; gap: .1rem 0; font-size: .9rem; }
.card .api { margin-top: .4rem; padding-top: .45rem; border-top: 1px solid var(--line); font-weight: 600; }
.short { color: var(--bad); font-weight: 700; }
.legend { display: grid; gap: .6rem 1.25rem; grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr)); font-size: .85rem; }
.legend dt { font-weight: 600; }

.comparison { table-layout: fixed; min-width: 64rem; }
.comparison th, .comparison td { overflow-wrap: anywhere; }
.comparison th code { display: block; font-size: .76rem; font-weight: 400; }
.comparison code { white-space: pre-wrap; }
.comparison b { font-size: .7rem; }
.comparison thead code { color: var(--text); }
.comparison thead th { vertical-align: top; }
.comparison td { vertical-align: middle; }
.comparison tr > :first-child {
  position: sticky; left: 0; width: 19rem; background: var(--panel); border-right: 1px solid var(--line);
}
.missing { margin: .4rem 0 0; font-size: .85rem; }

#filters {
  position: sticky; top: 2.85rem; z-index: 2; display: flex; flex-wrap: wrap; gap: .5rem .75rem; align-items: center;
  padding: .6rem 0; background: var(--page);
}
#functions summary { scroll-margin-top: 4rem; }
#search { flex: 1 1 18rem; min-width: 0; }
#matches { min-width: 9.5rem; text-align: right; font-variant-numeric: tabular-nums; }
.topics, .causes { display: grid; gap: .4rem; grid-template-columns: minmax(0, 1fr); }
.topics { grid-template-columns: repeat(auto-fill, minmax(17rem, 1fr)); }
.topics > [open] { grid-column: 1 / -1; }
.group { min-width: 0; background: var(--panel); border: 1px solid var(--line); border-radius: 8px; }
summary { display: flex; gap: .6rem; align-items: center; padding: .45rem .75rem; list-style: none; }
summary::-webkit-details-marker { display: none; }
summary:hover { background: var(--inset); }
.group > summary { border-radius: 7px; }
.group > summary::before {
  content: ""; flex: none; width: .4rem; height: .4rem; border: solid var(--muted); border-width: 0 1.5px 1.5px 0;
  rotate: -45deg;
}
.group[open] > summary::before { rotate: 45deg; }
.heading { flex: 1; min-width: 0; }
.causes .count { min-width: 2.7rem; text-align: center; }
.case { border-top: 1px solid var(--line); }
.case > summary { align-items: baseline; }
.case > summary code { overflow: hidden; text-overflow: ellipsis; white-space: pre; }
.case .evidence { color: var(--muted); font-size: .8rem; }
.case .body { padding: 0 .75rem .6rem 2.3rem; }
.divergence { padding: .6rem 4.05rem .6rem 1.75rem; }
.mark { flex: none; width: .95rem; font-weight: 700; color: var(--warn); }
.mark.passed { color: var(--good); }
.mark.failed { color: var(--bad); }
.origin { margin: 0; max-width: none; font-size: .78rem; }
.sides { display: grid; gap: .25rem 1.25rem; grid-template-columns: repeat(2, minmax(0, 1fr)); }
.sides pre { margin-top: .15rem; }
.original { background: var(--warn-tint); }
.problem { background: var(--bad-tint); white-space: pre; overflow-x: auto; }
.group > .problem { margin: .25rem .75rem; }
.more { margin: .4rem .75rem .75rem; }
.entries {
  display: grid; gap: .2rem 2rem; grid-template-columns: repeat(auto-fill, minmax(min(21rem, 100%), 1fr));
  margin: 0; padding: .75rem; border-top: 1px solid var(--line);
}
.entries li { display: flex; gap: .5rem; justify-content: space-between; align-items: baseline; }
.entries .muted { font-size: .78rem; }

@media (max-width: 40rem) {
  .sides { grid-template-columns: minmax(0, 1fr); }
  .comparison { min-width: 56rem; }
  .comparison th, .comparison td { padding: .4rem .5rem; }
  .comparison tr > :first-child { width: 8.5rem; }
  .comparison th code { font-size: .68rem; }
  #filters { position: static; }
  #filters select { flex: 1 1 40%; }
  #matches { flex: 1; }
  .case .body, .divergence { padding-inline: .75rem; }
  .case > summary { flex-wrap: wrap; row-gap: 0; }
  .case > summary .heading { flex-basis: 80%; }
  .case .evidence { margin-left: 1.55rem; }
}
`;
