import type { PageCase, PageData } from './catalogue.js';

export interface CaseLists {
  /** The cases of an element that has a `data-group`. */
  membersOf(group: HTMLElement): PageCase[];
  drawList(list: HTMLElement, items: PageCase[]): void;
}

/**
 * The script that draws lists of cases. It is embedded as source text, so it may use nothing from outside its own body.
 * Case text only ever enters the page as text nodes.
 */
export function caseLists(): CaseLists {
  const PAGE_SIZE = 25;
  const data: PageData = JSON.parse(document.querySelector('#data')?.textContent ?? '');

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
    const ours = item.status === 'passed' ? 'Instead' : 'Expected instead';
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

  /** Only a case that agrees with the original itself gets the green tick. */
  function markOf({ status, basis }: PageCase): [tone: string, sign: string, meaning: string] {
    if (status === 'failed') return ['failed', '✕', 'failed'];
    if (status === 'skipped') return ['', '–', 'skipped'];
    if (basis === 'recorded') return ['same', '✓', 'same as the original'];
    if (basis === 'documented' || basis === 'safety') return ['unlike', '≠', 'differs from the original on purpose'];
    return ['', '○', 'passed, but not verified against the original'];
  }

  function drawCase(item: PageCase): HTMLElement {
    const [tone, sign, meaning] = markOf(item);
    const mark = element('span', `mark ${tone}`, sign);
    mark.title = meaning;
    mark.setAttribute('role', 'img');
    mark.setAttribute('aria-label', meaning);
    const title = item.statement
      ? element('span', 'heading', item.statement)
      : element('code', 'heading', item.steps.slice(item.headline).join(';  '));
    const evidence = element('span', 'evidence', data.evidence[item.basis]?.title);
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

  for (const group of document.querySelectorAll<HTMLDetailsElement>('details[data-group]')) {
    const list = group.querySelector('.members') as HTMLElement;
    group.addEventListener('toggle', () => {
      list.replaceChildren();
      if (group.open)
        appendCases(list, membersOf(group), group.dataset.view === 'divergences' ? drawDivergence : drawCase);
    });
  }

  function drawList(list: HTMLElement, items: PageCase[]): void {
    const key = items.length > 0 ? 'Open a case for its calls. → gives the result that a call must have.' : 'No cases.';
    list.append(element('p', 'key muted', key));
    appendCases(list, items, drawCase);
  }

  return { membersOf, drawList };
}
