import type { Sizes } from './measure.js';

const SECTION = /(<!-- sizes -->\n)[\s\S]*(<!-- \/sizes -->)/;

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
