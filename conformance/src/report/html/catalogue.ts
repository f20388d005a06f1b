import { type Basis, isDivergence } from '../../cases/format.js';
import { showStep } from '../../cases/notation.js';
import type { Status } from '../../evaluate/outcome.js';
import { type Content, type Html, html } from '../../page/html.js';
import { placeOf, showFailure } from '../failure.js';
import { type CaseResult, countStatuses, EVIDENCE } from '../model.js';

/** A case as the page's script gets it. */
export interface PageCase {
  id: string;
  basis: Basis;
  status: Status;
  statement?: string;
  source?: string;
  original?: string;
  place: string;
  steps: string[];
  /** Where a case has no statement, its steps from this one on stand in for it. */
  headline: number;
  /** Why it failed or was skipped. */
  problem?: string;
}

export interface PageData {
  evidence: Record<string, { title: string }>;
  cases: PageCase[];
  /** Lists of indices into `cases`. */
  groups: number[][];
}

function toPageCase(result: CaseResult): PageCase {
  const { id, basis, status, statement, source, original, steps } = result;
  const named = steps.findIndex((step) => 'call' in step && id.includes(`/${step.call}/`));
  const shown = { place: placeOf(result), steps: steps.map(showStep), headline: Math.max(named, 0) };
  const pageCase: PageCase = { id, basis, status, statement, source, original, ...shown };
  if (result.status === 'failed') pageCase.problem = showFailure(result.failure).join('\n');
  if (result.status === 'skipped') pageCase.problem = `skipped: ${result.reason}`;
  return pageCase;
}

function rank(result: CaseResult): number {
  return (result.status === 'failed' ? 0 : 4) + (isDivergence(result) ? 0 : 2) + (result.statement ? 0 : 1);
}

/** Collects the page's lists of cases. They travel as data and are drawn when opened, which keeps the page quick. */
export class Catalogue {
  readonly data: PageData = { evidence: EVIDENCE, cases: [], groups: [] };
  readonly #indices = new Map<CaseResult, number>();

  /** Files a list, with failures, divergences and stated behaviours first, and returns its `data-group`. */
  add(cases: readonly CaseResult[]): number {
    const ordered = cases.toSorted((a, b) => rank(a) - rank(b));
    return this.data.groups.push(ordered.map((result) => this.#indexOf(result))) - 1;
  }

  /** A closed list of cases under a heading. */
  group(heading: Content, cases: readonly CaseResult[], view: 'cases' | 'divergences' = 'cases'): Html {
    const { failed, skipped } = countStatuses(cases);
    return html`<details class="group" data-group="${this.add(cases)}" data-view="${view}"><summary>
      <span class="heading">${heading}</span>
      ${failed > 0 && html`<span class="badge bad">${failed} failed</span>`}
      ${skipped > 0 && html`<span class="badge">${skipped} skipped</span>`}
      <span class="badge count">${cases.length}</span>
    </summary><div class="members"></div></details>`;
  }

  #indexOf(result: CaseResult): number {
    const index = this.#indices.get(result) ?? this.data.cases.push(toPageCase(result)) - 1;
    this.#indices.set(result, index);
    return index;
  }
}
