import { isContinuation, sequenceLength } from '../../utf8.js';

export function countSequences(bytes: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let i = start; i < end; count++) {
    const lead = bytes[i++];
    if (lead < 0x80) continue;
    const next = i - 1 + sequenceLength(lead);
    if (lead < 0xc0 || lead > 0xf4 || next > end) return -1;
    while (i < next) if (!isContinuation(bytes[i++])) return -1;
  }
  return count;
}
