import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('the evaluator and all that it imports are free of Node', () => {
  const files = new Set([new URL('index.ts', import.meta.url).href]);
  for (const file of files) {
    const source = readFileSync(new URL(file), 'utf8');
    expect(source, file).not.toMatch(/'node:|\bBuffer\b|\bprocess\./);
    for (const [, path] of source.matchAll(/from '(\..*)\.js'/g)) files.add(new URL(`${path}.ts`, file).href);
  }
  expect(files.size).toBeGreaterThan(10);
});
