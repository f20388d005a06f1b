// The `console.log` forms of trees.
import { toReadable } from './latin1.js';

const MOST_KEYS = 50;
const LONGEST_TEXT = 200;

/** A key or a value, in double quotes. */
export function quoted(text: string | null): string {
  if (text === null) return 'null';
  return JSON.stringify(toReadable(text.slice(0, LONGEST_TEXT))) + (text.length > LONGEST_TEXT ? '...' : '');
}

/** The class of `owner`, what `label` gives, and the first of `entries`. It never throws. */
export function showEntries(
  owner: object,
  label: () => string,
  entries: () => Iterable<readonly [path: string, value: string | null]>,
): string {
  const { name } = owner.constructor;
  try {
    const lines: string[] = [];
    for (const [path, value] of entries()) {
      if (lines.push(lines.length < MOST_KEYS ? `${quoted(path)}: ${quoted(value)}` : '...') > MOST_KEYS) break;
    }
    const body = lines.length > 3 ? `{\n  ${lines.join(',\n  ')}\n}` : `{ ${lines.join(', ')} }`;
    const head = `${name}(${label() || (lines.length === 0 ? 'empty' : '')})`;
    return lines.length === 0 ? head : `${head.replace(/\(\)$/, '')} ${body}`;
  } catch {
    return `${name}(unreadable)`;
  }
}
