export function seededRandom(seed: number): {
  uint32(): number;
  fraction(): number;
  int(min: number, max: number): number;
  chance(probability: number): boolean;
  pick<Item>(items: ArrayLike<Item>): Item;
  several<Item>(min: number, max: number, make: () => Item): Item[];
};
