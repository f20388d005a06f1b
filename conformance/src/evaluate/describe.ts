import { quoteBytes, showNumber } from '../cases/notation.js';
import { bytesOf } from './bytes.js';

const MAX_BYTES_SHOWN = 200;
export const MAX_ITEMS_SHOWN = 12;
const MAX_DEPTH = 3;
const MAX_TEXT_SHOWN = 500;

/** Cuts an implementation's text, which may be of any length, to what a report can show. */
export function shorten(text: string, most = MAX_TEXT_SHOWN): string {
  return text.length <= most ? text : `${text.slice(0, most)}… (${text.length} characters)`;
}

export function describeBytes(bytes: string): string {
  if (bytes.length <= MAX_BYTES_SHOWN) return quoteBytes(bytes);
  return `${quoteBytes(bytes.slice(0, MAX_BYTES_SHOWN))}… (${bytes.length} bytes)`;
}

/** A short form of any value that a module returned. It never throws. */
export function describe(value: unknown, depth = 0): string {
  try {
    const bytes = bytesOf(value);
    if (bytes !== undefined) return bytes === null ? 'a NULL string' : describeBytes(bytes);
    if (typeof value === 'number') return showNumber(value);
    if (typeof value === 'bigint') return shorten(`${value}n`);
    if (typeof value === 'function') return 'a function';
    if (typeof value !== 'object' || value === null) return shorten(String(value));
    if (value instanceof Error) return describeError(value);
    return depth === MAX_DEPTH ? '…' : describeMembers(value, depth + 1);
  } catch {
    return 'an unreadable object';
  }
}

function describeMembers(value: object, depth: number): string {
  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  const members = Object.entries(value);
  const shown = members
    .slice(0, MAX_ITEMS_SHOWN)
    .map(([name, item]) => (isList ? describe(item, depth) : `${shorten(name)}: ${describe(item, depth)}`));
  if (members.length > MAX_ITEMS_SHOWN) shown.push('…');
  return isList ? `[${shown.join(', ')}]` : `{${shown.join(', ')}}`;
}

/** The `code` of anything thrown. */
export function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | null | undefined)?.code;
}

export function describeError(error: unknown): string {
  return error instanceof Error ? shorten(`${codeOf(error) ?? error.name}: ${error.message}`) : describe(error);
}
