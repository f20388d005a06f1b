import { crc32 } from 'node:zlib';
import { WvBase64Decoder, WvBase64Encoder, WvDynBuf, WvEncoderChain, WvHexEncoder } from '@charstar/wvstreams';
import { prose } from '../corpus.js';
import { ours, type Race } from '../workload.js';

const CHUNK = 1 << 16;

/** Streams `size` bytes through base64, back again, and then hex, keeping only a checksum of the output. */
export function streaming(size: number): Race {
  const chunk = prose('utf8', CHUNK, 4);
  const stream = (): number => {
    const chain = new WvEncoderChain();
    for (const encoder of [new WvBase64Encoder(), new WvBase64Decoder(), new WvHexEncoder()])
      chain.append(encoder, true);
    const [input, output] = [new WvDynBuf(), new WvDynBuf()];
    let checksum = 0;
    for (let sent = CHUNK; sent <= size; sent += CHUNK) {
      input.put(chunk, CHUNK);
      chain.encode(input, output, false, sent === size);
      while (output.used() > 0) checksum = crc32(output.get(output.optgettable()) as Uint8Array, checksum);
    }
    return checksum;
  };
  const expected = (): number => {
    const hex = Buffer.from(chunk.toString('hex'));
    let checksum = 0;
    for (let sent = 0; sent < size; sent += CHUNK) checksum = crc32(hex, checksum);
    return checksum;
  };
  return { count: 1, expected, contestants: [ours('wvstreams', stream)] };
}
