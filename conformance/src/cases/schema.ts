import { fileError } from '../usage-error.js';
import type { JsonReader } from './json.js';

/** Where a value stands: its field's name, and the line of the nearest object around it. */
export interface Place {
  reader: JsonReader;
  line: number;
  field: string;
}

/** Throws a usage error with the file, line and cause unless the value has a certain shape. */
export type Check = (value: unknown, place: Place) => void;

/** The fields of an object. A name that ends in `?` is optional. */
export type Fields = Record<string, Check>;

export function reject(value: unknown, place: Place, cause: string): never {
  throw fileError(place.reader.file, place.reader.lineOf(value) ?? place.line, cause);
}

function mismatch(value: unknown, place: Place, wanted: string): never {
  const found = JSON.stringify(value);
  reject(value, place, `${place.field} must be ${wanted}, not ${found.length > 60 ? `${found.slice(0, 60)}…` : found}`);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function within(container: unknown, { reader, line }: Place, field: string): Place {
  return { reader, line: reader.lineOf(container) ?? line, field };
}

export function satisfying(wanted: string, test: (value: unknown) => boolean): Check {
  return (value, place) => {
    if (!test(value)) mismatch(value, place, wanted);
  };
}

export function stringThat(wanted: string, test: (value: string) => boolean): Check {
  return satisfying(wanted, (value) => typeof value === 'string' && test(value));
}

export const anyString = stringThat('a string', () => true);

export function oneOf(choices: readonly unknown[]): Check {
  const wanted = `one of ${choices.map((choice) => JSON.stringify(choice)).join(', ')}`;
  return satisfying(wanted, (value) => choices.includes(value));
}

export function listOf(check: Check): Check {
  return (value, place) => {
    if (!Array.isArray(value)) mismatch(value, place, 'an array');
    for (const item of value) check(item, within(value, place, `each item of ${place.field}`));
  };
}

export function recordOf(check: Check): Check {
  return (value, place) => {
    if (!isObject(value)) mismatch(value, place, 'an object');
    for (const name in value) check(value[name], within(value, place, JSON.stringify(name)));
  };
}

/** An object with these fields and no other, since a misspelt `expect` would otherwise pass for ever. */
export function objectWith(fields: Fields): Check {
  const checks = new Map(Object.entries(fields).map(([name, check]) => [name.replace('?', ''), check]));
  const required = Object.keys(fields).filter((name) => !name.endsWith('?'));
  return (value, place) => {
    if (!isObject(value)) mismatch(value, place, 'an object');
    for (const name in value) {
      const check =
        checks.get(name) ??
        reject(value, place, `unknown field ${JSON.stringify(name)}; known here: ${[...checks.keys()].join(', ')}`);
      check(value[name], within(value, place, `"${name}"`));
    }
    const missing = required.find((name) => !(name in value));
    if (missing) reject(value, place, `the field "${missing}" is missing`);
  };
}

/** One of several kinds of object, each known by its first field. */
export function variants(kinds: Fields[]): Check {
  const checks = new Map(kinds.map((fields) => [Object.keys(fields)[0], objectWith(fields)]));
  const wanted = `an object with one of the fields ${[...checks.keys()].join(', ')}`;
  return (value, place) => {
    const tag = isObject(value) ? Object.keys(value).find((name) => checks.has(name)) : undefined;
    (checks.get(tag) ?? mismatch(value, place, wanted))(value, place);
  };
}
