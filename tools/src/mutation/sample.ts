import { createHash } from 'node:crypto';

/** `count` of the items, in their order. The same seed picks the same ones. */
export function sample<Item>(items: readonly Item[], count: number, seed: number): Item[] {
  return items
    .map((item, index) => ({
      item,
      index,
      lot: createHash('sha256').update(`${seed}:${index}`).digest().readUInt32BE(),
    }))
    .sort((a, b) => a.lot - b.lot)
    .slice(0, count)
    .sort((a, b) => a.index - b.index)
    .map(({ item }) => item);
}
