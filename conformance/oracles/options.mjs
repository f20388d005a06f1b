import { parseArgs } from 'node:util';
import { seededRandom } from './random.mjs';

/** Reads an oracle's `--count` and `--seed`, and exits with 2 on a wrong call. */
export function readOptions(defaultCount) {
  try {
    const { values } = parseArgs({
      options: { count: { type: 'string', default: String(defaultCount) }, seed: { type: 'string', default: '1' } },
    });
    if (!/^[1-9]\d*$/.test(values.count)) throw new Error('--count takes a whole number above 0');
    if (!/^\d+$/.test(values.seed)) throw new Error('--seed takes a whole number');
    return { count: Number(values.count), random: seededRandom(Number(values.seed)) };
  } catch (error) {
    console.error(`${error.message}\nUsage: node run.mjs [--count N] [--seed N]`);
    process.exit(2);
  }
}
