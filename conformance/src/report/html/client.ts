import type { PageCase, PageData } from './catalogue.js';

/**
 * The page's script. It is embedded as source text, so it may use nothing from outside its own body. Case text only
 * ever enters the page as text nodes.
 */
export function client(): void {
  const PAGE_SIZE = 25;
  const MAX_OPENED = 3;
  const MARKS = { passed: '✓', failed: '✕', skipped: '–' };

  const find = <Found extends HTMLElement>(selector: string, root: ParentNode = document): Found =>
    root.querySelector(selector) as Found;
  const data: PageData = JSON.parse(find('#data').textContent ?? '');
  const search = find<HTMLInputElement>('#search');
  const dialect = find<HTMLSelectElement>('#dialect');
  const basis = find<HTMLSelectElement>('#basis');
  const failuresOnly = find<HTMLInputElement>('#failures-only');
  const topics = [...document.querySelectorAll<HTMLDetailsElement>('#functions .group')];
  const matching = new Map<HTMLElement, PageCase[]>();
  const searchTexts = new Map<PageCase, string>();

  function element(tag: string, className: string, ...children: (Node | string | undefined)[]): HTMLElement {
    const made = document.createElement(tag);
    made.className = className;
    made.append(...children.filter((child) => child !== undefined));
    return made;
  }

  function drawProblem({ problem }: PageCase): HTMLElement | undefined {
    return problem === undefined ? undefined : element('pre', 'problem', problem);
  }

  function drawSides(item: PageCase): HTMLElement {
    const steps = element('pre', '', item.steps.join('\n'));
    if (item.original === undefined) return element('div', '', drawProblem(item), steps);
    const ours = item.status === 'passed' ? 'charstar' : 'charstar requires';
    return element(
      'div',
      'sides',
      element('div', '', element('span', 'label', 'The original'), element('pre', 'original', item.original)),
      element('div', '', element('span', 'label', ours), steps, drawProblem(item)),
    );
  }

  function drawOrigin({ id, source, place }: PageCase): HTMLElement {
    return element('p', 'origin muted', [id, source, place].filter(Boolean).join(' · '));
  }

  function drawCase(item: PageCase): HTMLElement {
    const mark = element('span', `mark ${item.status}`, MARKS[item.status]);
    mark.setAttribute('role', 'img');
    mark.setAttribute('aria-label', item.status);
    const title = item.statement
      ? element('span', 'heading', item.statement)
      : element('code', 'heading', item.steps.slice(item.headline).join(';  '));
    const evidence = element('span', `evidence ${item.basis}`, data.evidence[item.basis]?.title);
    const summary = element('summary', '', mark, title, evidence);
    const drawn = element('details', 'case', summary, element('div', 'body', drawSides(item), drawOrigin(item)));
    drawn.toggleAttribute('open', item.status === 'failed');
    return drawn;
  }

  function drawDivergence(item: PageCase): HTMLElement {
    const statement = item.statement === undefined ? undefined : element('p', '', item.statement);
    return element('div', 'case divergence', statement, drawSides(item), drawOrigin(item));
  }

  function appendCases(list: HTMLElement, items: PageCase[], draw: typeof drawCase): HTMLElement | undefined {
    const drawn = items.slice(0, PAGE_SIZE).map(draw);
    list.append(...drawn);
    const rest = items.slice(PAGE_SIZE);
    if (rest.length > 0) {
      const more = list.appendChild(element('button', 'more', `Show more (${rest.length} left)`));
      more.addEventListener('click', () => {
        more.remove();
        // The button is gone, so the keyboard's place moves to the first new case.
        const first = appendCases(list, rest, draw);
        first?.setAttribute('tabindex', '-1');
        first?.focus();
      });
    }
    return drawn[0];
  }

  function membersOf(group: HTMLElement): PageCase[] {
    return (data.groups[Number(group.dataset.group)] ?? []).map((index) => data.cases[index] as PageCase);
  }

  function fill(group: HTMLDetailsElement): void {
    const list = find('.members', group);
    list.replaceChildren();
    if (!group.open) return;
    const draw = group.dataset.view === 'divergences' ? drawDivergence : drawCase;
    appendCases(list, matching.get(group) ?? membersOf(group), draw);
  }

  function searchTextOf(item: PageCase): string {
    const text =
      searchTexts.get(item) ??
      [item.id, item.statement, item.source, item.original, ...item.steps].join('\n').toLowerCase();
    searchTexts.set(item, text);
    return text;
  }

  function applyFilters(): void {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const isWanted = (item: PageCase): boolean =>
      (!failuresOnly.checked || item.status === 'failed') &&
      (!basis.value || item.basis === basis.value) &&
      (!dialect.value || item.id.startsWith(`${dialect.value}/`)) &&
      words.every((word) => searchTextOf(item).includes(word));

    let total = 0;
    for (const topic of topics) {
      const all = membersOf(topic);
      const wanted = all.filter(isWanted);
      matching.set(topic, wanted);
      total += wanted.length;
      topic.hidden = wanted.length === 0;
      find('.count', topic).textContent = `${wanted.length}${wanted.length < all.length ? ` of ${all.length}` : ''}`;
    }
    const shown = topics.filter((topic) => !topic.hidden);
    for (const topic of topics) {
      topic.open = !topic.hidden && shown.length <= MAX_OPENED;
      fill(topic);
    }
    for (const block of document.querySelectorAll<HTMLElement>('#functions .dialect')) {
      block.hidden = !shown.some((topic) => block.contains(topic));
    }
    find('#matches').textContent = total === 0 ? 'No case matches.' : `${total} of ${data.cases.length} cases`;
  }

  for (const group of document.querySelectorAll<HTMLDetailsElement>('.group[data-group]')) {
    group.addEventListener('toggle', () => fill(group));
  }
  find('#filters').addEventListener('input', applyFilters);
  for (const link of document.querySelectorAll<HTMLElement>('a[data-dialect]')) {
    link.addEventListener('click', () => {
      dialect.value = link.dataset.dialect ?? '';
      applyFilters();
    });
  }
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === search || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    search.focus();
  });
  applyFilters();
}
