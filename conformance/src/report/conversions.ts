import { type Case, dialectOf, type Value } from '../cases/format.js';

const PRINTF = /^(v?(s|sn|as|f|d)?printf|format)$/;
const CONVERSION = /%[-+ #'I\d.*$]*(?:hh|ll|[hlLqjzZt])?(.?)/gs;
const LETTERS = 'diuoxXbBfFeEgGaAcCsSpnm%';

const [SEVERAL, OTHER, NONE] = ['several kinds', 'invalid', 'plain text'];

/** Every row that the table of conversions can have, in order. */
export const CONVERSIONS = [...[...LETTERS].map((letter) => `%${letter}`), SEVERAL, OTHER, NONE];

function textOf(value: Value): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null && 'text' in value ? [value.text] : [];
}

/**
 * The one conversion that a case of C's printf family tests, such as `%d`; `undefined` for any other case. Cases that
 * mix conversions are kept apart, so that a wrong `%a` is never held against the `%d` beside it.
 */
export function conversionOf(testCase: Pick<Case, 'id' | 'steps'>): string | undefined {
  if (!['core', 'libc'].includes(dialectOf(testCase)) || !PRINTF.test(testCase.id.split('/')[1] ?? ''))
    return undefined;
  const formats = testCase.steps.flatMap((step) =>
    'call' in step && PRINTF.test(step.call) ? (step.args ?? []).flatMap(textOf).slice(0, 1) : [],
  );
  if (formats.length === 0) return undefined;
  const letters = formats.flatMap((format) => [...format.matchAll(CONVERSION)].map(([, letter = '']) => letter));
  const kinds = new Set(letters.map((letter) => (letter && LETTERS.includes(letter) ? `%${letter}` : OTHER)));
  return kinds.size > 1 ? SEVERAL : ([...kinds][0] ?? NONE);
}
