import type { CaseLists } from './case-lists.js';
import type { PageCase } from './catalogue.js';
import type { View } from './links.js';

/**
 * The script of the table of functions: its filters, and their place in the page's address. It is embedded as source
 * text, so it may use nothing from outside its own body.
 */
export function client({ membersOf, drawList }: CaseLists): void {
  type Filters = Partial<Record<keyof View, string>>;

  const all = <Found extends HTMLElement>(selector: string, root: ParentNode = document): Found[] => [
    ...root.querySelectorAll<Found>(selector),
  ];
  const find = (selector: string, root?: ParentNode): HTMLElement => all(selector, root)[0] as HTMLElement;
  const controls = all<HTMLInputElement>('#filters [name]');
  const rows = all<HTMLTableSectionElement>('#verdicts tbody');
  const matching = new Map<HTMLElement, PageCase[]>();
  let view: Filters = {};

  function addressOf(filters: Filters): string {
    const chosen = Object.entries(filters).filter(([, value]) => value);
    return `#${new URLSearchParams(chosen).toString().replaceAll('%2F', '/') || 'search='}`;
  }

  function setOpen(row: HTMLTableSectionElement, isOpen: boolean): void {
    row.rows[1]?.remove();
    find('a', row).setAttribute('aria-expanded', String(isOpen));
    if (!isOpen) return;
    const cell = row.insertRow().insertCell();
    cell.className = 'members';
    cell.colSpan = 5;
    drawList(cell, matching.get(row) ?? []);
  }

  /** The rows that every filter but the verdict leaves. Names come first: cases are searched only if none matches. */
  function search(): { found: HTMLElement[]; inCases: boolean } {
    const words = (view.search ?? '').toLowerCase().split(/\s+/).filter(Boolean);
    const hasWords = (text = ''): boolean => words.every((word) => text.toLowerCase().includes(word));
    const chosen = rows.filter((row) => {
      const cases = membersOf(row).filter(({ basis }) => !view.evidence || basis === view.evidence);
      matching.set(row, cases);
      const keys = ['function', 'package', 'implementation'] as const;
      return keys.every((key) => !view[key] || row.dataset[key] === view[key]) && (!view.evidence || cases.length > 0);
    });
    const named = chosen.filter((row) => hasWords(row.dataset.names));
    if (named.length > 0) return { found: named, inCases: false };
    const found = chosen.filter((row) => {
      const cases = (matching.get(row) ?? []).filter(({ id, statement, source, original, steps }) =>
        hasWords([id, statement, source, original, ...steps].join('\n')),
      );
      matching.set(row, cases);
      return cases.length > 0;
    });
    return { found, inCases: true };
  }

  function draw(): void {
    const { found, inCases } = search();
    const shown = new Set(found.filter((row) => !view.verdict || row.dataset.verdict === view.verdict));
    for (const row of rows) {
      row.hidden = !shown.has(row);
      setOpen(row, !row.hidden && shown.size === 1);
      const [wanted, total] = [matching.get(row)?.length, membersOf(row).length];
      find('.count', row).textContent = wanted === total ? `${total}` : `${wanted} of ${total}`;
    }
    for (const chip of all<HTMLAnchorElement>('[data-chip]')) {
      const verdict = chip.dataset.chip;
      const count = found.filter((row) => row.dataset.verdict === verdict).length;
      find('b', chip).textContent = String(count);
      chip.classList.toggle('empty', count === 0);
      chip.setAttribute('aria-current', String(verdict === view.verdict));
      chip.href = addressOf({ ...view, verdict: verdict === view.verdict ? '' : verdict });
    }
    const count = `${shown.size} of ${rows.length}${inCases ? ', found in their cases' : ''}`;
    find('#matches').textContent = shown.size === 0 ? 'No function matches.' : count;
    find('#clear').hidden = !Object.values(view).some(Boolean);
  }

  /** An address without `=` names a section, and leaves the filters alone. */
  function followAddress(): void {
    if (!location.hash.includes('=') && location.hash !== '') return;
    view = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
    for (const control of controls) control.value = view[control.name as keyof View] ?? '';
    draw();
    const { top } = find('#filters').getBoundingClientRect();
    if (location.hash && (find('#functions').getBoundingClientRect().top < 0 || top > innerHeight / 2)) {
      find('#functions').scrollIntoView();
    }
  }

  find('#filters').addEventListener('input', () => {
    view = { verdict: view.verdict, ...Object.fromEntries(controls.map(({ name, value }) => [name, value])) };
    history.replaceState(null, '', addressOf(view));
    draw();
    if (find('#functions').getBoundingClientRect().top < 0) find('#functions').scrollIntoView();
  });
  for (const row of rows) {
    const link = find('a', row) as HTMLAnchorElement;
    // The cases open in place, and the address becomes the function's own, ready to be copied.
    link.addEventListener('click', (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      const opens = row.rows.length === 1;
      setOpen(row, opens);
      history.replaceState(null, '', opens ? link.hash : addressOf(view));
    });
  }
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === find('#search') || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    find('#search').focus();
  });
  // A link to the present address changes nothing, but should still lead to the table.
  for (const link of all<HTMLAnchorElement>('#summary a, #matrix a')) {
    link.addEventListener('click', () => link.hash === location.hash && followAddress());
  }
  addEventListener('hashchange', followAddress);
  draw();
  followAddress();
}
