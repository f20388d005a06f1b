import { expect, test } from 'vitest';
import { findMutants } from './mutants.js';
import { addProbes } from './probes.js';
import { HITS } from './scripts.js';

test('probes mark the mutants whose code ran, and change no result', () => {
  const source = `out.push({ 1: 'a' }); if (out.length > 5) out.push(-2);`;
  const mutants = findMutants(source, new Set());
  const [out, hits] = [[], new Uint8Array(mutants.length)];
  new Function('out', HITS, addProbes(source, new Map(mutants.entries())))(out, hits);
  expect(out).toEqual([{ 1: 'a' }]);
  const missed = mutants.filter((_, index) => !hits[index]).map(({ start, end }) => source.slice(start, end));
  expect(missed).toEqual(['out.push(-2);', '-2', '2']);
});
