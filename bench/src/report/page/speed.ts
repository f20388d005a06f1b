import { type Html, html, type Section } from '@charstar/conformance/page';
import { duration } from '../figures.js';
import { type Entry, fastestOf, type SpeedRow, type SpeedTable, wordFor } from '../speed.js';
import { BAR_KEY, barChart } from './bars.js';

const SWITCHES = ['Size', 'Text', 'Given as'];

/** A dialect's shade is the first of these that its time, over the fastest dialect's, stays under. */
const SHADES = [1.25, 2, 4, 10];

function dialectCell(entry: Entry | undefined, entries: readonly Entry[]): Html {
  const best = fastestOf(entries, 'charstar');
  if (!entry || !best) return html`<td class="absent">–</td>`;
  const shade = SHADES.filter((limit) => entry.nanoseconds >= limit * best.nanoseconds).length;
  return html`<td class="shade-${shade} ${entry === best && 'best'}" title="${entry.name}" style="order: ${entries.indexOf(entry)}">${
    entry === best && html`<span role="img" aria-label="fastest:">★</span> `
  }${duration(entry.nanoseconds)}</td>`;
}

function rivalCell(entry: Entry | undefined): Html {
  if (!entry) return html`<td class="rival absent">–</td>`;
  return html`<td class="rival"><span>${duration(entry.nanoseconds)}</span> <small class="muted">${entry.name}</small></td>`;
}

function row({ title, entries }: SpeedRow, dialects: readonly string[]): Html {
  const ours = dialects.map((dialect) => dialectCell(fastestOf(entries, 'charstar', dialect), entries));
  return html`<tr><th scope="row">${title}</th>${ours}${rivalCell(fastestOf(entries, 'peer'))}${rivalCell(fastestOf(entries, 'c'))}</tr>`;
}

function view({ shape, caption, dialects, rows }: SpeedTable, isHidden: boolean): Html {
  const shades = [...SHADES.map((limit) => `under ${limit}x`), 'slower'].map(
    (text, shade) => html`<span class="badge shade-${shade}">${text}</span> `,
  );
  return html`<div data-shape="${shape}" ${isHidden && 'hidden'}>
    <div class="panel scroll" tabindex="0" role="region" aria-label="${caption}"><table class="speed">
      <caption>Time of one call on ${caption}</caption>
      <thead><tr><th scope="col">Task</th>${dialects.map((dialect) => html`<th scope="col">${dialect}</th>`)}
        <th scope="col" class="rival">Fastest JavaScript</th><th scope="col" class="rival">Original, in C</th></tr></thead>
      <tbody>${rows.map((each) => row(each, dialects))}</tbody></table></div>
    <p class="shades muted">★ is the fastest dialect. The shade shows a dialect’s time against that one: ${shades}</p>
    <div class="contestants"><h3>Every contestant</h3>
      <p class="muted">${BAR_KEY}. All JavaScript contestants start from the same bytes or the same string. C always starts
        from bytes.</p>
      <div class="cards">${rows.map(({ title, entries }) => barChart(title, entries))}</div></div>
  </div>`;
}

function switches(tables: readonly SpeedTable[]): Html[] {
  return SWITCHES.map((name, part) => {
    const values = [...new Set(tables.map(({ shape }) => shape.split('/')[part] as string))];
    const choices = values.map(
      (value, i) =>
        html`<label><input type="radio" name="${name}" value="${value}" ${i === 0 && 'checked'}>${wordFor(value)}</label>`,
    );
    return html`<div role="radiogroup" aria-label="${name}"><span class="muted">${name}</span>${choices}</div>`;
  });
}

/** The script of the switches. It is embedded as source text, so it may use nothing from outside its own body. */
export function switchShapes(): void {
  const inputs = [...document.querySelectorAll<HTMLInputElement>('#switches input')];
  const views = [...document.querySelectorAll<HTMLElement>('[data-shape]')];

  function show(): string {
    const shape = inputs.flatMap(({ checked, value }) => (checked ? value : [])).join('/');
    for (const each of views) each.hidden = each.dataset.shape !== shape;
    document.querySelector('#unmeasured')?.toggleAttribute(
      'hidden',
      views.some(({ hidden }) => !hidden),
    );
    return shape;
  }

  function followAddress(): void {
    const parts = location.hash.slice(1).split('/');
    for (const input of inputs) if (parts.includes(input.value)) input.checked = true;
    show();
  }

  for (const input of inputs) input.addEventListener('change', () => history.replaceState(null, '', `#${show()}`));
  addEventListener('hashchange', followAddress);
  followAddress();
}

export function speedSection(tables: readonly SpeedTable[]): Section {
  return {
    id: 'tasks',
    title: 'Tasks',
    heading: 'Which dialect is fastest for my task?',
    body: html`<div id="switches">${switches(tables)}</div>
      <p id="unmeasured" hidden>This run did not measure that input.</p>
      ${tables.map((table, i) => view(table, i > 0))}`,
  };
}
