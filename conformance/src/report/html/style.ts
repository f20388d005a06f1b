/** What the conformance report adds to the shared look. */
export const REPORT_STYLE = `
.outcome { display: flex; flex-wrap: wrap; gap: .25rem .75rem; align-items: center; margin: 0; max-width: none; }
.outcome .badge { font-size: .9rem; padding: .15rem .75rem; }
.identical { background: var(--good-tint); color: var(--good); }
.differs { background: var(--warn-tint); color: var(--warn); }
.failing { background: var(--bad-tint); color: var(--bad); }
.unverified { box-shadow: inset 0 0 0 1px var(--line); }
.addition { background: color-mix(in srgb, var(--accent) 12%, var(--panel)); color: var(--accent); }
a.badge { text-decoration: none; }
a.badge:hover { text-decoration: underline; }
.label { display: block; color: var(--muted); font-size: .7rem; font-weight: 600; letter-spacing: .04em; }
dd { margin: 0; }
.legend {
  display: grid; gap: .6rem 1.25rem; grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr)); margin: .75rem 0;
  font-size: .85rem;
}
.legend dt { font-weight: 600; }
#matrix small { display: block; }
#matrix thead th { overflow-wrap: anywhere; min-width: 6.5rem; }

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
#search { flex: 1 1 18rem; min-width: 0; }
#filters select { max-width: 100%; }
.chips { display: flex; flex-wrap: wrap; gap: .4rem; align-items: center; }
.chips .badge { padding: .25rem .75rem; font-size: .85rem; font-weight: 500; }
.chips .empty { background: none; color: var(--muted); box-shadow: inset 0 0 0 1px var(--line); }
.chips [aria-current="true"] { box-shadow: inset 0 0 0 2px currentColor; }
.chips > .muted { margin-left: auto; font-size: .9rem; }
.help { margin: .5rem 0 .75rem; font-size: .85rem; }
.help > summary, .help > summary:hover { display: list-item; padding: 0; list-style: revert; background: none; color: var(--muted); }
#verdicts { table-layout: fixed; font-size: .92rem; }
#verdicts th, #verdicts td { overflow-wrap: anywhere; }
#verdicts thead th:nth-child(1) { width: 22%; }
#verdicts thead th:nth-child(2) { width: 10%; }
#verdicts thead th:nth-child(3) { width: 13.5rem; }
#verdicts thead th:nth-child(5) { width: 5.5rem; }
#verdicts .count { white-space: normal; }
#verdicts th a { scroll-margin-top: 4rem; text-decoration: none; }
#verdicts th a:hover { text-decoration: underline; }
#verdicts th a::before { content: "▸ "; color: var(--muted); }
#verdicts th a[aria-expanded="true"]::before { content: "▾ "; }
.reason .help, .reason p { margin: 0; font-size: inherit; }
#verdicts .members { padding: 0 0 0 1rem; border-top: 0; }
.key { margin: 0 .75rem .4rem; font-size: .85rem; }
.causes { display: grid; gap: .4rem; grid-template-columns: minmax(0, 1fr); }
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
.case .evidence { color: var(--muted); font-size: .8rem; white-space: nowrap; }
.case .body { padding: 0 .75rem .6rem 2.3rem; }
.divergence { padding: .6rem 4.05rem .6rem 1.75rem; }
.mark { flex: none; width: .95rem; font-weight: 700; color: var(--muted); }
.mark.unlike { color: var(--warn); }
.mark.same { color: var(--good); }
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

@media (max-width: 52rem) {
  #verdicts, #verdicts tbody, #verdicts .members { display: block; }
  #verdicts thead, #verdicts .count { display: none; }
  #verdicts tbody:not([hidden]) ~ tbody { border-top: 1px solid var(--line); }
  #verdicts tr { display: flex; flex-wrap: wrap; gap: .15rem .6rem; align-items: baseline; padding: .5rem .75rem; }
  #verdicts tr + tr { display: block; padding: 0; }
  #verdicts th, #verdicts td, #verdicts .members { padding: 0; border: 0; }
  #verdicts .package { flex: 1 0 auto; max-width: 100%; }
  #verdicts .reason { flex-basis: 100%; font-size: .85rem; }
}
@media (max-width: 40rem) {
  .sides { grid-template-columns: minmax(0, 1fr); }
  .comparison { min-width: 56rem; }
  .comparison th, .comparison td { padding: .4rem .5rem; }
  .comparison tr > :first-child { width: 8.5rem; }
  .comparison th code { font-size: .68rem; }
  #filters { position: static; }
  #filters select { flex: 1 1 40%; width: 40%; }
  #search { flex-basis: 100%; }
  .case .body, .divergence { padding-inline: .75rem; }
  .case > summary { flex-wrap: wrap; row-gap: 0; }
  .case > summary .heading { flex-basis: 80%; }
  .case .evidence { margin-left: 1.55rem; }
}
`;
