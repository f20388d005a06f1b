// Pipes a file through deflate and base64, or back: node examples/dist/deflate-pipe-cli.js pack README.md
import { createReadStream } from 'node:fs';
import type { Duplex } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { packing, unpacking } from './deflate-pipe.js';

const [mode, path, ...extra] = process.argv.slice(2);
if ((mode !== 'pack' && mode !== 'unpack') || path === undefined || extra.length > 0) {
  console.error('Usage: deflate-pipe-cli pack|unpack FILE');
  process.exitCode = 2;
} else {
  try {
    const stream = mode === 'pack' ? packing() : unpacking();
    // `pipeline` takes a web stream as it is, but Node 20's type declarations do not say so.
    await pipeline(createReadStream(path), stream as unknown as Duplex, process.stdout);
  } catch (error) {
    console.error(`${path}: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
