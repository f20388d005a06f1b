import { seededRandom } from '@charstar/conformance/oracles/random';
import { WvDynBuf } from '@charstar/wvstreams';
import { BufferList } from 'bl';
import { Uint8ArrayList } from 'uint8arraylist';
import { prose } from '../corpus.js';
import { ours, peer, type Workload } from '../workload.js';

const PUTS = 1000;

export const queueGoal: Workload = {
  id: 'goal/WvDynBuf',
  title: `WvDynBuf, ${PUTS} puts and gets of 1 to 64 bytes`,
  goal: 2,
  prepare() {
    const random = seededRandom(3);
    const stream = prose('ascii', 64 * PUTS, 3);
    let queued = 0;
    let taken = 0;
    let expected = 0;
    const steps = Array.from({ length: PUTS }, () => {
      const start = queued;
      queued += random.int(1, 64);
      const count = Math.min(random.int(1, 64), queued - taken);
      expected += stream.readUInt8(taken) + stream.readUInt8(taken + count - 1);
      taken += count;
      return { piece: stream.subarray(start, queued), count };
    });
    // Each get must give its bytes in one piece; the sum of their first and last is the result.
    const drain = (step: (piece: Buffer, count: number) => Uint8Array | null): number => {
      let sum = 0;
      for (const { piece, count } of steps) {
        const bytes = step(piece, count) as Uint8Array;
        sum += (bytes[0] as number) + (bytes[count - 1] as number);
      }
      return sum;
    };
    return {
      count: 1,
      expected: () => expected,
      contestants: [
        ours('wvstreams', () => {
          const queue = new WvDynBuf();
          return drain((piece, count) => {
            queue.put(piece, piece.length);
            return queue.get(count);
          });
        }),
        peer('bl', () => {
          const queue = new BufferList();
          return drain((piece, count) => {
            const bytes = queue.append(piece).slice(0, count);
            queue.consume(count);
            return bytes;
          });
        }),
        peer('uint8arraylist', () => {
          const queue = new Uint8ArrayList();
          return drain((piece, count) => {
            queue.append(piece);
            const bytes = queue.subarray(0, count);
            queue.consume(count);
            return bytes;
          });
        }),
      ],
    };
  },
};
