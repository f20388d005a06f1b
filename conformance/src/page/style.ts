/**
 * The look that all of charstar's reports share. Besides plain elements it styles `.cards` of `.card`, `.panel`,
 * `.scroll` (round a wide table), `.badge` with `.good`, `.bad` or `.warn`, `.muted` and `.number`, and it defines
 * `--series-1` to `--series-5` for charts.
 */
export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f7f7f5; --panel: #fff; --inset: #f2f2ef; --line: #deded8; --text: #1c1d21; --muted: #5d6069;
  --accent: #2452c8; --good: #156a3b; --good-tint: #e1f3e7; --bad: #b3202a; --bad-tint: #fde8e8;
  --warn: #7d4e00; --warn-tint: #fdf1d6;
  --series-1: #2f62d9; --series-2: #17a08b; --series-3: #a5a9b4; --series-4: #e3a020; --series-5: #b455c4;
  --mono: ui-monospace, "SF Mono", "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #121317; --panel: #1a1c22; --inset: #23252d; --line: #30333d; --text: #e7e8ec; --muted: #a0a4b0;
    --accent: #8fb0ff; --good: #72d69a; --good-tint: #173123; --bad: #ff9a9a; --bad-tint: #411d20;
    --warn: #f2c566; --warn-tint: #382c12;
    --series-1: #6390f7; --series-2: #36c2ab; --series-3: #737888; --series-4: #e8b049; --series-5: #cb80d9;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
html { scroll-padding-top: 3.75rem; -webkit-text-size-adjust: 100%; }
body {
  margin: 0; background: var(--page); color: var(--text); overflow-wrap: anywhere;
  font: 15px/1.5 system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif;
}
.column { max-width: 76rem; margin: 0 auto; padding: 0 1.25rem; }
header.column { padding-top: 1.5rem; padding-bottom: .5rem; }
h1 { margin: 0 0 .5rem; font-size: 1.75rem; line-height: 1.2; letter-spacing: -.02em; }
h1 .brand { font-family: var(--mono); color: var(--accent); letter-spacing: -.05em; }
h2 { margin: 0 0 .25rem; font-size: 1.35rem; letter-spacing: -.01em; }
h3 { margin: 1.75rem 0 .5rem; font-size: 1.05rem; }
h3 .muted { font-size: .85rem; font-weight: 400; margin-left: .4rem; }
p { margin: 0 0 .75rem; max-width: 50rem; }
a { color: var(--accent); }
small { font-size: .78rem; font-weight: 400; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; border-radius: 4px; }
nav { position: sticky; top: 0; z-index: 3; background: var(--page); border-bottom: 1px solid var(--line); }
nav .column { display: flex; overflow-x: auto; padding: 0 .5rem; }
nav a { padding: .7rem .75rem; color: var(--muted); font-weight: 600; text-decoration: none; white-space: nowrap; }
nav a:hover { color: var(--text); box-shadow: inset 0 -2px var(--accent); }
main > section { margin: 1.5rem 0 3.5rem; }
footer { padding-bottom: 2.5rem; }
code, pre { font: .85em/1.55 var(--mono); font-variant-ligatures: none; }
pre { margin: .5rem 0; padding: .6rem .75rem; border-radius: 6px; background: var(--inset); white-space: pre-wrap; }
.muted { color: var(--muted); }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
.panel, .card { background: var(--panel); border: 1px solid var(--line); border-radius: 10px; }
.cards { display: grid; gap: .9rem; margin: 1rem 0; grid-template-columns: repeat(auto-fill, minmax(16rem, 1fr)); }
.card { padding: 1rem; }
.card h3 { margin: 0; }
.scroll { overflow-x: auto; position: relative; }
table { width: 100%; border-collapse: separate; border-spacing: 0; }
th, td { padding: .5rem .75rem; text-align: left; vertical-align: top; overflow-wrap: normal; }
thead th { color: var(--muted); font-size: .85rem; vertical-align: bottom; }
tbody th, tbody td { border-top: 1px solid var(--line); }
.plain { font-size: .9rem; }
.plain thead .number { white-space: normal; }
.plain tbody th { font-weight: 500; }
.plain tr > :first-child { position: sticky; left: 0; background: var(--panel); }
.plain td.words { min-width: 8rem; }
.badge {
  display: inline-block; padding: .05rem .55rem; border-radius: 1rem; background: var(--inset); color: var(--muted);
  font-size: .78rem; font-weight: 600; letter-spacing: 0; white-space: nowrap;
}
.good { background: var(--good-tint); color: var(--good); }
.bad { background: var(--bad-tint); color: var(--bad); }
.warn { background: var(--warn-tint); color: var(--warn); }
input, select, button { font: inherit; color: inherit; accent-color: var(--accent); }
input[type="search"], select, button {
  min-height: 2.4rem; padding: .35rem .7rem; border: 1px solid var(--line); border-radius: 8px; background: var(--panel);
}
button, summary, label { cursor: pointer; }
@media (max-width: 40rem) {
  .column { padding: 0 .75rem; }
  header.column { padding-top: 1.5rem; }
  h1 { font-size: 1.5rem; }
  th, td { padding: .4rem .5rem; }
  .plain tbody th { min-width: 7rem; max-width: 10rem; overflow-wrap: anywhere; }
  h2 { font-size: 1.15rem; }
  nav .column { padding: 0 .25rem; }
  nav a { padding: .7rem .45rem; font-size: .8rem; font-weight: 500; }
  input[type="search"], select { font-size: 16px; }
}
@media print { nav { display: none; } }
`;
