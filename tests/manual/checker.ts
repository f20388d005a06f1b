import { inspect, isDeepStrictEqual } from 'node:util';
import { type Claim, ExampleError } from './claims.js';

/** Judges an example's claims. It throws only at the end, so a `catch` in the example cannot hide a failure. */
export class Checker {
  readonly #claims: readonly Claim[];
  readonly #reached = new Set<number>();
  readonly #problems = new Map<number, string>();

  constructor(claims: readonly Claim[]) {
    this.#claims = claims;
  }

  gave(index: number, actual: unknown, expected: unknown): void {
    this.#reached.add(index);
    if (isDeepStrictEqual(actual, expected)) return;
    this.#problems.set(index, `expected ${inspect(expected)}, got ${inspect(actual)}`);
  }

  returned(index: number): void {
    this.#problems.set(index, 'this line did not throw');
  }

  threw(index: number, error: unknown): void {
    this.#reached.add(index);
    const expected = this.#claims[index]?.expected;
    const errorCode = (error as { code?: unknown } | null)?.code;
    if (isDeepStrictEqual({ errorCode }, expected)) return;
    this.#problems.set(index, `threw another error: ${String(errorCode)}, ${String(error)}`);
  }

  /** Throws for the first claim that failed or was never tested. */
  conclude(): void {
    this.#claims.forEach(({ line }, index) => {
      const problem = this.#problems.get(index) ?? (this.#reached.has(index) ? undefined : 'this line never ran');
      if (problem) throw new ExampleError(line, problem);
    });
  }
}
