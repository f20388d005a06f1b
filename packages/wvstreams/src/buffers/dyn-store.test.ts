import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WvDynBufStore } from './dyn-store.js';

/** A store beside a plain array of every byte that it has held, of which `position` have been read. */
class Modelled {
  readonly store: WvDynBufStore;
  bytes: number[] = [];
  position = 0;

  constructor([granularity, minalloc, extra]: number[]) {
    this.store = new WvDynBufStore(granularity, minalloc, minalloc + extra);
  }

  get used(): number {
    return this.bytes.length - this.position;
  }

  slice(offset: number, count: number): number[] {
    return this.bytes.slice(this.position + offset, this.position + offset + count);
  }

  consume(count: number): number[] {
    this.position += count;
    return this.slice(-count, count);
  }

  /** Turns two arbitrary numbers into a valid offset and count. */
  range(a: number, b: number): [number, number] {
    const offset = (a % (this.store.ungettable() + this.used + 1)) - this.store.ungettable();
    return [offset, b % (this.used - offset + 1)];
  }
}

type Operation = (queue: Modelled, data: Uint8Array, a: number, b: number, other: Modelled) => void;

const merging =
  (method: 'merge' | 'basicmerge'): Operation =>
  (queue, _, a, __, other) => {
    const count = a % (other.used + 1);
    queue.store[method](other.store, count);
    queue.bytes.push(...other.consume(count));
  };

const OPERATIONS: Record<string, Operation> = {
  put(queue, data) {
    queue.store.put(data, data.length);
    queue.bytes.push(...data);
  },
  alloc(queue, data) {
    queue.store.alloc(data.length).set(data);
    queue.bytes.push(...data);
  },
  unalloc(queue, _, a) {
    const count = a % (queue.used + 1);
    queue.store.unalloc(count);
    queue.bytes.length -= count;
  },
  get(queue, _, a) {
    const count = a % (queue.used + 1);
    expect([...queue.store.get(count)]).toEqual(queue.consume(count));
    expect(queue.store.ungettable()).toBeGreaterThanOrEqual(count);
  },
  move(queue, _, a) {
    const out = new Uint8Array(a % (queue.used + 1));
    queue.store.move(out, out.length);
    expect([...out]).toEqual(queue.consume(out.length));
    expect(queue.store.ungettable()).toBeGreaterThanOrEqual(out.length);
  },
  unget(queue, _, a) {
    const count = a % (queue.store.ungettable() + 1);
    queue.store.unget(count);
    queue.position -= count;
  },
  mutablepeek(queue, _, a, b) {
    const [offset, count] = queue.range(a, b);
    const history = queue.store.ungettable();
    const view = queue.store.mutablepeek(offset, count);
    expect([...view]).toEqual(queue.slice(offset, count));
    expect(queue.store.ungettable()).toBe(history);
    queue.bytes.splice(queue.position + offset, count, ...view.reverse());
  },
  poke(queue, data, a) {
    const [offset] = queue.range(a, 0);
    queue.store.poke(data, offset, data.length);
    queue.bytes.splice(queue.position + offset, data.length, ...data);
  },
  merge: merging('merge'),
  basicmerge: merging('basicmerge'),
  zap(queue, _, a) {
    if (a % 4 > 0) return;
    queue.store.zap();
    queue.position = queue.bytes.length;
  },
};

test('any sequence of operations agrees with a plain array', () => {
  const sizes = fc.tuple(fc.integer({ min: 1, max: 4 }), fc.nat(12), fc.nat(30));
  const name = fc.constantFrom('put', 'put', ...Object.keys(OPERATIONS));
  const step = fc.tuple(name, fc.nat(1), fc.uint8Array({ maxLength: 40 }), fc.nat(), fc.nat());
  fc.assert(
    fc.property(sizes, sizes, fc.array(step, { maxLength: 80, size: 'max' }), (first, second, steps) => {
      const queues = [new Modelled(first), new Modelled(second)];
      for (const [operation, which, data, a, b] of steps) {
        OPERATIONS[operation](queues[which], data, a, b, queues[1 - which]);
        for (const queue of queues) {
          const history = queue.store.ungettable();
          const all = new Uint8Array(history + queue.store.used());
          queue.store.copy(all, -history, all.length);
          expect(all.join()).toBe(queue.slice(-history, Infinity).join());
        }
      }
    }),
    { numRuns: 1000 },
  );
});

class Counting extends WvDynBufStore {
  sizes: number[] = [];

  get chunks(): number {
    return this.numsubbuffers();
  }

  protected override newbuffer(minsize: number) {
    const chunk = super.newbuffer(minsize);
    this.sizes.push(chunk.free());
    return chunk;
  }
}

test('chunks grow from the smallest size to the largest', () => {
  const store = new Counting(8, 60, 256);
  for (let i = 0; i < 128; i++) store.put('12345678', 8);
  expect(store.sizes).toEqual([64, 64, 128, 256, 256, 256]);
});

test('a steady flow keeps two chunks and allocates no more', () => {
  const store = new Counting(1, 64, 64);
  for (let i = 0; i < 10_000; i++) {
    store.put('0123456789', 10);
    store.get(10);
    expect(store.chunks).toBeLessThanOrEqual(2);
  }
  expect(store.sizes).toEqual([64, 64]);
});
