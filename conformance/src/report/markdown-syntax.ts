import { printable } from './printable.js';

/** Text that Markdown shows as it is, also in a table. */
export function escapeMarkdown(text: string): string {
  // An underscore inside a word, as in most C names, marks nothing. GitHub would link an address or a @name.
  return printable(text).replace(/[\\`*[\]<>|&~$#@]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/)|(?<=www)\./gi, (character) =>
    character === '<' ? '&lt;' : `\\${character}`,
  );
}

/** A table of plain text. */
export function markdownTable(head: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  return [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => escapeMarkdown(String(cell))).join(' | ')} |`)
    .join('\n');
}

/** A code block whose fence is longer than any in its lines. */
export function markdownBlock(lines: readonly string[]): string {
  const text = lines.map(printable).join('\n');
  const longest = (text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}text\n${text}\n${fence}`;
}
