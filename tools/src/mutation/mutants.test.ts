import { expect, test } from 'vitest';
import { applyMutant, findMutants, parseModule } from './mutants.js';
import { sample } from './sample.js';

const mutate = (source: string): string[] =>
  findMutants(source, new Set(['string_mid'])).map((mutant) => applyMutant(source, mutant));

test('changes conditions, operators, literals and statements', () => {
  expect(mutate('if (a < 1) b();')).toEqual([
    'if (true) b();',
    'if (false) b();',
    'if (((a) <= (1))) b();',
    'if (((a) >= (1))) b();',
    'if (a < 2) b();',
    'if (a < 1) ;',
  ]);
});

test('leaves imports and the wording of errors alone, but not their codes', () => {
  expect(mutate(`import { x } from 'x'; const fn = 'f', s = read('string_mid');`)).toEqual([]);
  expect(mutate(`fail('ERR_BOUNDS', 'f', 'needs ' + 1);`)).toEqual([';', `fail('', 'f', 'needs ' + 1);`]);
});

test('makes only valid code, since a syntax error would count as a kill', () => {
  const mutants = mutate('for (let i = 0; i < n; i++) s.x += -(-a) - -b; y = (a ?? b ?? c) || !(d && e); z = a+--b;');
  expect(mutants.length).toBeGreaterThan(15);
  for (const source of mutants) expect(() => parseModule(source), source).not.toThrow();
});

test('a sample depends on its seed alone', () => {
  const items = Array.from({ length: 100 }, (_, i) => i);
  expect(new Set(sample(items, 10, 1)).size).toBe(10);
  expect(sample(items, 10, 1)).toEqual(sample(items, 10, 1));
  expect(sample(items, 10, 1)).not.toEqual(sample(items, 10, 2));
});
