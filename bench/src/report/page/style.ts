/** What the benchmark report adds to the shared look. */
export const STYLE = `
header p { margin-bottom: .25rem; max-width: none; font-size: .9rem; }
#switches { display: flex; flex-wrap: wrap; gap: .5rem 1.75rem; margin: .6rem 0 .75rem; }
#switches > div { display: flex; gap: .3rem; align-items: center; }
#switches span { margin-right: .2rem; font-size: .9rem; }
#switches label {
  position: relative; padding: .3rem .75rem; border: 1px solid var(--line); border-radius: 8px; background: var(--panel);
  white-space: nowrap;
}
#switches label:has(:checked) { border-color: var(--accent); background: var(--accent); color: var(--panel); }
#switches label:has(:focus-visible) { outline: 2px solid var(--text); outline-offset: 1px; }
#switches input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; opacity: 0; cursor: pointer; }

.speed { font-size: .82rem; }
.speed caption { padding: .55rem .6rem .1rem; text-align: left; font-size: .95rem; font-weight: 600; }
.speed th, .speed td { padding: .35rem .45rem; vertical-align: middle; text-align: right; }
.speed thead th { min-width: 4.2rem; font-size: inherit; }
.speed td { white-space: nowrap; font-variant-numeric: tabular-nums; }
.speed tr > :first-child { position: sticky; left: 0; padding-left: .6rem; background: var(--panel); text-align: left; }
.speed tbody th { font-weight: 500; }
.speed .rival { border-left: 1px solid var(--line); text-align: left; white-space: normal; }
.rival span { white-space: nowrap; }
.rival small { display: inline-block; font-size: .72rem; }
.absent { color: var(--muted); }
.best { font-weight: 700; }
[class*="shade-"] { background: color-mix(in srgb, var(--series-2) var(--share), var(--panel)); color: var(--text); }
.shade-0 { --share: 52%; } .shade-1 { --share: 34%; } .shade-2 { --share: 20%; } .shade-3 { --share: 9%; }
.shade-4 { --share: 0%; }
.shades { margin: .5rem 0 0; max-width: none; font-size: .85rem; }
.shades .badge { border: 1px solid var(--line); font-weight: 400; }

.cards { grid-template-columns: repeat(auto-fill, minmax(min(21rem, 100%), 1fr)); }
h4 { margin: 0; font-size: .95rem; }
.bars {
  display: grid; grid-template-columns: fit-content(42%) minmax(0, 1fr) auto; gap: .2rem .6rem; align-items: center;
  margin-top: .6rem; font-size: .85rem;
}
.track { display: flex; }
.bars .badge { padding: 0 .4rem; font-size: .7rem; }
.bar { display: inline-block; height: .7rem; min-width: 2px; border-radius: 3px; }
.key { white-space: nowrap; }
.key .bar { width: .7rem; margin: 0 .3rem; }
.charstar { background: var(--series-1); } .peer { background: var(--series-4); } .c { background: var(--series-3); }
details { margin: .6rem 0; }
details > .panel { margin-top: .4rem; }

/* Where the columns do not fit, each task becomes a line of labelled times, the fastest first. */
@media (max-width: 72rem) {
  .speed, .speed caption, .speed tbody { display: block; }
  .speed thead, .speed .absent { display: none; }
  .speed caption { padding-bottom: .5rem; }
  .speed tr { display: flex; flex-wrap: wrap; gap: .25rem; padding: .5rem .6rem; border-top: 1px solid var(--line); }
  .speed tbody tr > :first-child { flex-basis: 100%; padding: 0; border: 0; font-weight: 600; }
  .speed td, .speed .rival { padding: .15rem .45rem; border: 1px solid var(--line); border-radius: 6px; }
  .speed td[title]::before { content: attr(title) " "; }
  .speed .rival { order: 99; border-style: dashed; }
}
`;
