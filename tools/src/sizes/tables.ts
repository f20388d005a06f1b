import type { Sizes } from './measure.js';

const SECTION = /(<!-- sizes -->\n)[\s\S]*(<!-- \/sizes -->)/;
const FIGURE = /\d+\.\d(?= KB)/g;
// Versions of zlib differ by a few bytes, which can tip a rounding.
const TOLERANCE = 0.25;

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} KB`;
const row = (...cells: string[]): string => `| ${cells.join(' | ')} |`;

/** `page` with fresh tables between its `sizes` marks. */
export function withTables(page: string, { functions, wholes }: Sizes): string {
  if (!SECTION.test(page)) throw new Error('The page has lost its <!-- sizes --> and <!-- /sizes --> marks');
  const lines = [
    row('one function', 'from', 'size', 'without kernels'),
    row('---', '---', '--:', '--:'),
    ...functions.map(({ name, specifier, size, beyondKernels }) =>
      row(`\`${name}\``, `\`${specifier}\``, kilobytes(size), kilobytes(beyondKernels)),
    ),
    '',
    row('everything in', 'size'),
    row('---', '--:'),
    ...wholes.map(({ specifier, size }) => row(`\`${specifier}\``, kilobytes(size))),
  ];
  return page.replace(SECTION, (_, start, end) => `${start}\n${lines.join('\n')}\n\n${end}`);
}

/** Whether two pages differ at most by small changes in their sizes. */
export function agreeOnSizes(page: string, other: string): boolean {
  const figures = (text: string): number[] => (text.match(FIGURE) ?? []).map(Number);
  const others = figures(other);
  return (
    page.replace(FIGURE, '') === other.replace(FIGURE, '') &&
    figures(page).every((figure, i) => Math.abs(figure - Number(others[i])) < TOLERANCE)
  );
}
