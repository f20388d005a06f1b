import { rapidncmp } from '@charstar/blib';
import { chars_is_c } from '@charstar/clingo';
import { string_index_of, string_index_of_str, strings_equal } from '@charstar/kohi';
import { StringDescr_compare, StringDescr_findFirstChar } from '@charstar/serval';
import { WvDynBuf, WvFastString } from '@charstar/wvstreams';
import { at, Inputs, type Task } from '../inputs.js';
import { type Contestant, native, ours, peer, type Race } from '../workload.js';
import { describe } from './descriptors.js';

/** C's rule for JavaScript strings: what follows a NUL does not count. */
function equalUpToNul(a: string, b: string): boolean {
  if (a === b) return true;
  const [aEnd, bEnd] = [a.indexOf('\0'), b.indexOf('\0')];
  return (aEnd >= 0 || bEnd >= 0) && (aEnd < 0 ? a : a.slice(0, aEnd)) === (bEnd < 0 ? b : b.slice(0, bEnd));
}

function comparing(a: Inputs, b: Inputs, equal: boolean): Race {
  return {
    count: a.count,
    expected: () => equal,
    contestants: [
      ours('kohi', (i) => strings_equal(a.arg(i), b.arg(i))),
      ours('blib', (i) => rapidncmp(a.counted(i), 1, [b.counted(i)]) === 0),
      ours('serval', (i) => StringDescr_compare(a.counted(i), b.arg(i))),
      ours('clingo', (i) => chars_is_c(a.counted(i), b.arg(i))),
      ours('wvstreams', (i) => new WvFastString(a.arg(i)).eq(b.arg(i))),
      a.fromBytes
        ? peer('Buffer', (i) => a.bytes(i).equals(b.bytes(i)))
        : peer('String', (i) => equalUpToNul(a.string(i), b.string(i))),
      ...(equal ? [native('glibc', 'glibc', 'compare', a.bytes, Boolean)] : []),
    ],
  };
}

export const compare: Task = {
  name: 'compare',
  title: 'Compare two equal strings',
  prepare: (shape) => comparing(Inputs.prose(shape), Inputs.prose(shape), true),
};

export const tellApart: Task = {
  name: 'tell-apart',
  title: 'Compare two strings that differ near the end',
  prepare: (shape) => comparing(Inputs.prose(shape, '1.png'), Inputs.prose(shape, '2.png'), false),
};

/** The search that the inputs' own type offers. A string's index counts UTF-16 units, and the result is in bytes. */
function builtInSearch(text: Inputs, needle: string): Contestant {
  if (text.fromBytes) {
    const bytes = needle.length === 1 ? needle.charCodeAt(0) : Buffer.from(needle);
    return peer('Buffer', (i) => text.bytes(i).indexOf(bytes));
  }
  return peer('String', (i) => {
    const string = text.string(i);
    return Buffer.byteLength(string.slice(0, string.indexOf(needle)));
  });
}

export const findByte: Task = {
  name: 'find-byte',
  title: 'Find a byte at the end',
  prepare(shape) {
    const text = Inputs.prose(shape, '#');
    // Like a Buffer, a descriptor and a queue know their length; Kohi must also search for the terminator.
    const described = describe(text);
    const queues = Array.from({ length: text.fromBytes ? text.count : 0 }, (_, i) => {
      const queue = new WvDynBuf();
      queue.put(text.arg(i), text.size);
      return queue;
    });
    return {
      count: text.count,
      expected: () => text.size - 1,
      contestants: [
        ours('serval', (i) => StringDescr_findFirstChar(at(described, i), 0, 0x23)),
        ours('kohi', (i) => string_index_of(text.arg(i), 0x23)),
        ...(text.fromBytes ? [ours('wvstreams', (i) => at(queues, i).strchr(0x23) - 1)] : []),
        builtInSearch(text, '#'),
        native('glibc', 'glibc', 'find-byte', text.bytes),
      ],
    };
  },
};

export const findText: Task = {
  name: 'find-text',
  title: 'Find five bytes at the end',
  prepare(shape) {
    const text = Inputs.prose(shape, 'the #');
    const needle = text.fromBytes ? Buffer.from('the #') : 'the #';
    return {
      count: text.count,
      expected: () => text.size - 5,
      contestants: [
        ours('kohi', (i) => string_index_of_str(text.arg(i), needle)),
        builtInSearch(text, 'the #'),
        native('glibc', 'glibc', 'find-text', text.bytes),
      ],
    };
  },
};
