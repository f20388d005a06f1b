import { add_html_to_string, ElinksString, init_string } from '@charstar/elinks';
import { strlwr } from '@charstar/wvstreams';
import escapeHtml from 'escape-html';
import { at, Inputs, type Shape, type Task } from '../inputs.js';
import { decodeBase64, encodeBase64, encodeHex, escapeForHtml, numberEntities } from '../tasks/encode.js';
import { characters } from '../tasks/length.js';
import { findByte } from '../tasks/search.js';
import { type Contestant, ours, peer, type Race, type Workload } from '../workload.js';

const BYTES: Shape = { size: 1 << 20, corpus: 'ascii', source: 'bytes', count: 2 };
const STRINGS: Shape = { ...BYTES, source: 'string' };

/** A task's contestant `name`, from bytes, against `peers`. By default they are the task's own. */
function against(task: Task, name: string, peers?: Contestant[]): Race {
  const race = task.prepare(BYTES);
  const named = race.contestants.filter((contestant) => contestant.name === name);
  return { ...race, contestants: [...named, ...(peers ?? race.contestants.filter(({ kind }) => kind === 'peer'))] };
}

// These peers start from the form that suits them, and stop at a string, where those of the tasks go on to bytes.
function htmlIntoNewString(): Race {
  const text = Inputs.prose(STRINGS);
  return against(escapeForHtml, 'elinks', [peer('escape-html', (i) => escapeHtml(text.string(i)), numberEntities)]);
}

function encodingToString(task: Task, encoding: 'hex' | 'base64'): Race {
  const text = Inputs.prose(BYTES);
  return against(task, 'wvstreams', [peer('Buffer', (i) => text.bytes(i).toString(encoding))]);
}

function decodingReadyString(): Race {
  const { contestants } = decodeBase64.prepare(STRINGS);
  return against(
    decodeBase64,
    'wvstreams',
    contestants.filter((each): each is Contestant => each.kind === 'peer'),
  );
}

const goal = (name: string, title: string, ratio: number, prepare: () => Race): Workload => ({
  id: `goal/${name}`,
  title: `${title}, 1 MiB`,
  goal: ratio,
  prepare,
});

function htmlIntoUsedString(): Race {
  const race = htmlIntoNewString();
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

function counting(): Race {
  const race = characters.prepare({ ...BYTES, corpus: 'utf8' });
  return { ...race, contestants: race.contestants.filter(({ name }) => name !== 'clingo') };
}

export const KERNEL_GOALS: readonly Workload[] = [
  goal('html-new', 'add_html_to_string into a new string', 10, htmlIntoNewString),
  goal('html-reused', 'add_html_to_string into a reused string', 10, htmlIntoUsedString),
  goal('strlwr', 'strlwr', 5, lowering),
  goal('string_utf8_length', 'string_utf8_length', 5, counting),
  goal('find-byte', 'StringDescr_findFirstChar', 0.9, () => against(findByte, 'serval')),
  goal('hexify', 'hexify', 1.5, () => encodingToString(encodeHex, 'hex')),
  goal('encode-base64', 'WvBase64Encoder', 0.8, () => encodingToString(encodeBase64, 'base64')),
  goal('decode-base64', 'WvBase64Decoder, Buffer from the same bytes', 0.8, () => against(decodeBase64, 'wvstreams')),
  goal('decode-base64-string', 'WvBase64Decoder, Buffer from a ready string', 0.8, decodingReadyString),
];
