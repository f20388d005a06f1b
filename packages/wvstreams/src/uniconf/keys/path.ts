// A path is a key's printable form: its names joined by single slashes, perhaps with one more at the end.
import { checkLimit, fail } from '@charstar/core/dialect';
import { foldCase } from '../latin1.js';
import { MAX_INI_BYTES, MAX_KEY_DEPTH } from '../limits.js';

const SLASH = 0x2f;

/** The non-empty segments of any text. Throws `ERR_LIMIT` without reading past the first one too many. */
export function namesOf(fn: string, text: string): string[] {
  const names: string[] = [];
  for (let start = 0; start < text.length; ) {
    const slash = text.charCodeAt(start) === SLASH ? start : text.indexOf('/', start);
    const end = slash < 0 ? text.length : slash;
    if (end > start) checkDepth(fn, names.push(text.slice(start, end)));
    start = end + 1;
  }
  return names;
}

export function checkDepth(fn: string, depth: number): void {
  if (depth > MAX_KEY_DEPTH) fail('ERR_LIMIT', fn, `a key has more than the limit of ${MAX_KEY_DEPTH} segments`);
}

export function hasTrailingSlash(text: string): boolean {
  return text.charCodeAt(text.length - 1) === SLASH;
}

/** The path that `text` spells. */
export function parsePath(fn: string, text: string): string {
  checkLimit(fn, 'a key length', text.length, MAX_INI_BYTES);
  const isShallow = text.length <= 2 * MAX_KEY_DEPTH;
  if (isShallow && text.charCodeAt(0) !== SLASH && !text.includes('//')) return text;
  const path = namesOf(fn, text).join('/');
  return path !== '' && hasTrailingSlash(text) ? `${path}/` : path;
}

/** The segments of a path: its names, and an empty one for a trailing slash. */
export function segmentsOf(path: string): string[] {
  return path === '' ? [] : path.split('/');
}

export function withoutTrailingSlash(path: string): string {
  return hasTrailingSlash(path) ? path.slice(0, -1) : path;
}

/** `tail` under `parent`, which has no trailing slash. It reads neither, so the runtime can share their memory. */
export function childPath(parent: string, tail: string): string {
  return parent === '' ? tail : `${parent}/${tail}`;
}

/** As `UniConfKey(a, b)`: an empty `tail` gives a trailing slash. */
export function joinPaths(fn: string, head: string, tail: string): string {
  return parsePath(fn, childPath(withoutTrailingSlash(head), tail));
}

/** Orders by lower-cased segments, bytewise, with a prefix first. */
export function comparePaths(a: string, b: string): number {
  const left = sortKeyOf(a);
  const right = sortKeyOf(b);
  return left < right ? -1 : Number(left > right);
}

/** A string that `<` orders as `comparePaths` does. */
export function sortKeyOf(path: string): string {
  // No key holds a NUL, and it sorts before every byte, as the end of a segment must.
  return foldCase(path).replaceAll('/', '\0');
}

/** What is left of `path` under `top`, whose trailing slash does not count; `null` if it is elsewhere. */
export function pathUnder(top: string, path: string): string | null {
  const prefix = withoutTrailingSlash(top);
  if (prefix === '') return path;
  if (path.length > prefix.length && path.charCodeAt(prefix.length) !== SLASH) return null;
  return foldCase(path.slice(0, prefix.length)) === foldCase(prefix) ? path.slice(prefix.length + 1) : null;
}

export function isWildcard(segment: string): boolean {
  return segment === '*' || segment === '...';
}

/** Only the wildcards that lead `pattern` count, so the rest must equal the end of `path`: no search is needed. */
export function matchesPattern(path: string, pattern: string): boolean {
  const wanted = segmentsOf(pattern);
  const firstLiteral = wanted.findIndex((segment) => !isWildcard(segment));
  const wildcards = wanted.splice(0, firstLiteral < 0 ? wanted.length : firstLiteral);
  const tail = wanted.join('/');
  const skipped = namesOf('matches', path).length - namesOf('matches', tail).length;
  const fewest = wildcards.filter((wildcard) => wildcard === '*').length;
  if (wildcards.includes('...') ? skipped < fewest : skipped !== fewest) return false;
  return comparePaths(segmentsOf(path).slice(skipped).join('/'), tail) === 0;
}
