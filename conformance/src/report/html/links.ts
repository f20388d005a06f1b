import type { Verdict } from '../verdicts.js';

/** What the table of functions shows. The page keeps it in its address, after the `#`. */
export interface View {
  search?: string;
  verdict?: Verdict;
  package?: string;
  implementation?: string;
  evidence?: string;
  /** One function, as `dialect/name`, with its cases open. */
  function?: string;
}

export function linkTo(view: View): string {
  return `#${new URLSearchParams(Object.entries(view)).toString().replaceAll('%2F', '/')}`;
}
