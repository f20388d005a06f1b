import { parseArgs } from 'node:util';
import { seededRandom } from './random.mjs';

/**
 * Reads an oracle's `--count` and `--seed`, and exits with 2 on a wrong call. An oracle that names its `topics` also
 * takes `--only`, and gets back those that match.
 */
export function readOptions(defaultCount, topics) {
  try {
    const { values } = parseArgs({
      options: {
        count: { type: 'string', default: String(defaultCount) },
        seed: { type: 'string', default: '1' },
        ...(topics && { only: { type: 'string', default: '' } }),
      },
    });
    if (!/^[1-9]\d*$/.test(values.count)) throw new Error('--count takes a whole number above 0');
    if (!/^\d+$/.test(values.seed)) throw new Error('--seed takes a whole number');
    const chosen = topics?.filter((topic) => new RegExp(values.only).test(topic));
    if (chosen?.length === 0) throw new Error(`--only matches none of ${topics.join(' ')}`);
    return { count: Number(values.count), random: seededRandom(Number(values.seed)), topics: chosen };
  } catch (error) {
    console.error(`${error.message}\nOptions: [--count N] [--seed N]${topics ? ' [--only REGEX]' : ''}`);
    process.exit(2);
  }
}
