import { quoteBytes, showNumber } from '../cases/notation.js';
import { bytesOf } from './bytes.js';

const MAX_BYTES_SHOWN = 200;
export const MAX_ITEMS_SHOWN = 12;
const MAX_DEPTH = 3;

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
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function') return 'a function';
    if (typeof value !== 'object' || value === null) return String(value);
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
    .map(([name, item]) => (isList ? describe(item, depth) : `${name}: ${describe(item, depth)}`));
  if (members.length > MAX_ITEMS_SHOWN) shown.push('…');
  return isList ? `[${shown.join(', ')}]` : `{${shown.join(', ')}}`;
}

/** The `code` of anything thrown. */
export function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | null | undefined)?.code;
}

export function describeError(error: unknown): string {
  return error instanceof Error ? `${codeOf(error) ?? error.name}: ${error.message}` : describe(error);
}
