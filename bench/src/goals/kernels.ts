import { add_html_to_string, ElinksString, init_string } from '@charstar/elinks';
import { strlwr } from '@charstar/wvstreams';
import { at, Inputs, type Shape, type Task } from '../inputs.js';
import { decodeBase64, encodeBase64, encodeHex, escapeForHtml } from '../tasks/encode.js';
import { characters } from '../tasks/length.js';
import { findByte } from '../tasks/search.js';
import { type Contestant, ours, peer, type Race, type Workload } from '../workload.js';

const BYTES: Shape = { size: 1 << 20, corpus: 'ascii', source: 'bytes', count: 2 };
const STRINGS: Shape = { ...BYTES, source: 'string' };

/** A task's contestant `name` against its peers, each starting from the form that suits it: bytes for ours. */
function againstPeers(task: Task, name: string, peersFrom: Shape): Race {
  const race = task.prepare(BYTES);
  const peers = task.prepare(peersFrom).contestants.filter(({ kind }) => kind === 'peer');
  return { ...race, contestants: [...race.contestants.filter((contestant) => contestant.name === name), ...peers] };
}

const goal = (name: string, title: string, ratio: number, prepare: () => Race): Workload => ({
  id: `goal/${name}`,
  title: `${title}, 1 MiB`,
  goal: ratio,
  prepare,
});

function htmlIntoUsedString(): Race {
  const race = againstPeers(escapeForHtml, 'elinks', STRINGS);
  const text = Inputs.prose(BYTES);
  const builder = init_string(new ElinksString());
  race.contestants[0] = ours('elinks', (i) => {
    builder.length = 0;
    return add_html_to_string(builder, text.arg(i), text.size);
  });
  return race;
}

function lowerByLoop(bytes: Uint8Array): Uint8Array {
  for (let i = 0; bytes[i] !== 0; i++) {
    const byte = bytes[i] as number;
    if (byte >= 0x41 && byte <= 0x5a) bytes[i] = byte + 0x20;
  }
  return bytes;
}

function lowering(): Race {
  const text = Inputs.prose(BYTES);
  const copies = Array.from({ length: text.count }, () => new Uint8Array(text.size + 1));
  const reset = (): void => {
    for (const [i, copy] of copies.entries()) copy.set(text.bytes(i));
  };
  const content = (bytes: unknown): Uint8Array => (bytes as Uint8Array).subarray(0, -1);
  const contestants: Contestant[] = [
    ours('wvstreams', (i) => strlwr(at(copies, i)), content),
    peer('a plain loop', (i) => lowerByLoop(at(copies, i)), content),
  ];
  return {
    count: text.count,
    expected: (i) => text.bytes(i).toString().toLowerCase(),
    contestants: contestants.map((contestant) => ({ ...contestant, reset })),
  };
}

function countByLoop(bytes: Uint8Array): number {
  let count = 0;
  for (let i = 0; bytes[i] !== 0; i++) if (((bytes[i] as number) & 0xc0) !== 0x80) count++;
  return count;
}

function counting(): Race {
  const shape: Shape = { ...BYTES, corpus: 'utf8' };
  const race = characters.prepare(shape);
  const text = Inputs.prose(shape);
  return {
    ...race,
    contestants: [at(race.contestants, 0), peer('a plain loop', (i) => countByLoop(text.arg(i) as Uint8Array))],
  };
}

export const KERNEL_GOALS: readonly Workload[] = [
  goal('html-new', 'add_html_to_string into a new string', 10, () => againstPeers(escapeForHtml, 'elinks', STRINGS)),
  goal('html-reused', 'add_html_to_string into a reused string', 10, htmlIntoUsedString),
  goal('strlwr', 'strlwr', 5, lowering),
  goal('string_utf8_length', 'string_utf8_length', 5, counting),
  goal('find-byte', 'StringDescr_findFirstChar', 0.9, () => againstPeers(findByte, 'serval', BYTES)),
  goal('hexify', 'hexify', 1.5, () => againstPeers(encodeHex, 'wvstreams', BYTES)),
  goal('encode-base64', 'WvBase64Encoder', 0.8, () => againstPeers(encodeBase64, 'wvstreams', BYTES)),
  goal('decode-base64', 'WvBase64Decoder, Buffer from the same bytes', 0.8, () =>
    againstPeers(decodeBase64, 'wvstreams', BYTES),
  ),
  goal('decode-base64-string', 'WvBase64Decoder, Buffer from a ready string', 0.8, () =>
    againstPeers(decodeBase64, 'wvstreams', STRINGS),
  ),
];
