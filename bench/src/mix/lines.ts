import { closeSync, openSync, readSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { type FILE, fclose, fgets, fopen, text } from '@charstar/libc';
import { prose } from '../corpus.js';
import { scratchFile } from '../scratch.js';
import { TARGETS } from '../targets.js';
import { ours, peer, type Race, type Workload } from '../workload.js';

const LINES = 10_000;

function withFgets(path: string): number {
  const file = fopen(path, 'r') as FILE;
  const line = new Uint8Array(256);
  let characters = 0;
  while (fgets(line, line.length, file)) characters += text(line).length;
  fclose(file);
  return characters;
}

/** readline gets its chunks straight from the file, which spares it the event loop and lets it be timed here. */
function withReadline(path: string): number {
  const file = openSync(path, 'r');
  const input = new PassThrough();
  const chunk = Buffer.allocUnsafe(0x10000);
  let characters = 0;
  const lines = createInterface({ input }).on('line', (line) => {
    characters += line.length + 1;
  });
  for (let count = readSync(file, chunk); count > 0; count = readSync(file, chunk)) {
    input.emit('data', chunk.subarray(0, count));
  }
  lines.close();
  closeSync(file);
  return characters;
}

function reading(longest: number): Race {
  const line = (i: number): Buffer => prose('ascii', longest / 4 + ((i * 37) % (0.75 * longest)), i + 1, '\n');
  const content = Buffer.concat(Array.from({ length: LINES }, (_, i) => line(i)));
  const path = scratchFile(content);
  return {
    count: 1,
    expected: () => content.length,
    contestants: [ours('libc', () => withFgets(path)), peer('readline', () => withReadline(path))],
  };
}

export const LINES_MIX: readonly Workload[] = [40, 160].map((longest) => ({
  id: `libc/fgets/up to ${longest}B`,
  title: 'Read a file of 10,000 lines as JavaScript strings',
  target: TARGETS.libc,
  mix: 'libc',
  prepare: () => reading(longest),
}));
