import { type Content, type Html, html } from '@charstar/conformance/page';
import { duration } from '../figures.js';
import { type Entry, fastestOf } from '../speed.js';

export const BAR_KEY = html`A bar is the time of one call, so shorter is faster:
  <span class="key"><i class="bar charstar"></i>charstar</span> <span class="key"><i class="bar peer"></i>JavaScript</span>
  <span class="key"><i class="bar c"></i>original C library</span>`;

/** A card with a bar for each entry. They come fastest first. */
export function barChart(heading: Content, entries: readonly Entry[]): Html {
  const slowest = entries.at(-1)?.nanoseconds ?? 1;
  const bars = entries.map((entry, i) => {
    const isBest = entry === fastestOf(entries, 'charstar');
    return html`<span class="${(isBest || i === 0) && 'best'}">${entry.name}${isBest && ' ★'}</span>
      <span class="track"><i class="bar ${entry.kind}" style="width: ${((100 * entry.nanoseconds) / slowest).toFixed(1)}%"></i></span>
      <span class="number">${i === 0 && entries.length > 1 && html`<small class="badge good">fastest</small> `}${duration(entry.nanoseconds)}</span>`;
  });
  return html`<div class="card"><h4>${heading}</h4><div class="bars">${bars}</div></div>`;
}
