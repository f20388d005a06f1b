import { escapeMarkdown } from '../../../conformance/dist/report/markdown-syntax.js';
import { groupByCause } from '../../../conformance/dist/suite/causes.js';
import type { Suite } from '../../../conformance/dist/suite/load.js';
import { Subjects } from '../../../conformance/dist/suite/subjects.js';
import { PITFALLS } from './pitfalls.js';

const MOST_NAMES = 3;

const INTRODUCTION = `# Where charstar differs from the originals

<!-- Generated from conformance/cases, conformance/causes and tools/src/divergences by: npm run generate -->

charstar does what each original library does, with two exceptions. Where the original breaks its own manual, charstar
follows the manual. Where the original overruns memory, crashes or loses data, charstar gives a safe result or throws.
Such a difference is called a *divergence*. This page lists their causes, each with the functions that it affects.

To look up one function, or to see the original's result beside ours, write [the report](conformance.md):

\`\`\`sh
npx charstar conformance --html report
\`\`\``;

const INTERPRETATIONS = `## Where a manual is silent

Only the manuals of blib and Serval are public, so nothing in those two packages is verified against the original. Where
a manual leaves a question open, we chose an answer, which is called an *interpretation*. These are the ones most likely
to surprise you. For the rest, in every package, choose the evidence "Interpreted" in the report.`;

function showNames(names: readonly string[]): string {
  const shown = names.slice(0, names.length > MOST_NAMES + 1 ? MOST_NAMES : undefined);
  const more = shown.length < names.length ? ` and ${names.length - shown.length} more` : '';
  return shown.map((name) => `\`${name}\``).join(', ') + more;
}

function divergences({ dialect, library, entries, cases, causes }: Suite): string[] {
  const subjects = new Subjects(entries, cases);
  const items = groupByCause(cases, causes).map(([{ cause, ours }, members]) => {
    const names = [...new Set(members.flatMap((member) => subjects.of(member)))].sort();
    return `- ${showNames(names)}: ${escapeMarkdown(`${cause} ${ours}`)}`;
  });
  return items.length > 0 ? [`## ${dialect} (${library})`, items.join('\n')] : [];
}

function pitfalls({ dialect, cases }: Suite): string[] {
  const items = Object.entries(PITFALLS[dialect] ?? {}).map(([name, sentence]) => {
    const id = `${dialect}/${name}`;
    if (cases.find((each) => each.id === id)?.basis !== 'interpretation') {
      throw new Error(`${id} is listed as a pitfall, but there is no such interpreted case`);
    }
    return `- ${sentence}`;
  });
  return items.length > 0 ? [`### ${dialect}`, items.join('\n')] : [];
}

/** The text of docs/divergences.md. */
export function renderDivergences(suites: readonly Suite[]): string {
  const blocks = [INTRODUCTION, ...suites.flatMap(divergences), INTERPRETATIONS, ...suites.flatMap(pitfalls)];
  return `${blocks.join('\n\n')}\n`;
}
