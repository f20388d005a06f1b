import { rapidncmp } from '@charstar/blib';
import { chars_is_c } from '@charstar/clingo';
import { string_index_of, string_index_of_str, strings_equal } from '@charstar/kohi';
import { StringDescr_compare, StringDescr_findFirstChar, StringDescr_T, StringDescr_wrap } from '@charstar/serval';
import { WvDynBuf, WvFastString } from '@charstar/wvstreams';
import { at, Inputs, type Task } from '../inputs.js';
import { type Contestant, native, ours, peer } from '../workload.js';

export const compare: Task = {
  name: 'compare',
  title: 'Compare two equal strings',
  prepare(shape) {
    const [a, b] = [Inputs.prose(shape), Inputs.prose(shape)];
    // These take a counted string, where a terminator would be content.
    const counted = (text: Inputs, i: number): Uint8Array | string => (text.fromBytes ? text.bytes(i) : text.arg(i));
    return {
      count: a.count,
      expected: () => true,
      contestants: [
        ours('kohi', (i) => strings_equal(a.arg(i), b.arg(i))),
        ours('blib', (i) => rapidncmp(counted(a, i), 1, [counted(b, i)]) === 0),
        ours('serval', (i) => StringDescr_compare(counted(a, i), b.arg(i))),
        ours('clingo', (i) => chars_is_c(counted(a, i), b.arg(i))),
        ours('wvstreams', (i) => new WvFastString(a.arg(i)).eq(b.arg(i))),
        a.fromBytes
          ? peer('Buffer', (i) => a.bytes(i).equals(b.bytes(i)))
          : peer('String', (i) => a.string(i) === b.string(i)),
        native('glibc', 'glibc', 'compare', a.bytes, Boolean),
      ],
    };
  },
};

/** The search that the inputs' own type offers. A string's index counts UTF-16 units, so the check converts it. */
function builtInSearch(text: Inputs, needle: string): Contestant {
  if (text.fromBytes) {
    const bytes = needle.length === 1 ? needle.charCodeAt(0) : Buffer.from(needle);
    return peer('Buffer', (i) => text.bytes(i).indexOf(bytes));
  }
  return peer(
    'String',
    (i) => text.string(i).indexOf(needle),
    (index, i) => Buffer.byteLength(text.string(i).slice(0, index as number)),
  );
}

export const findByte: Task = {
  name: 'find-byte',
  title: 'Find a byte at the end',
  prepare(shape) {
    const text = Inputs.prose(shape, '#');
    // Like a Buffer, a descriptor and a queue know their length; Kohi must also search for the terminator.
    const holders = Array.from({ length: text.fromBytes ? text.count : 0 }, (_, i) => {
      const [descriptor, queue] = [new StringDescr_T(), new WvDynBuf()];
      StringDescr_wrap(descriptor, text.arg(i));
      queue.put(text.arg(i), text.size);
      return { descriptor, queue };
    });
    return {
      count: text.count,
      expected: () => text.size - 1,
      contestants: [
        ours('serval', (i) =>
          StringDescr_findFirstChar(text.fromBytes ? at(holders, i).descriptor : text.arg(i), 0, 0x23),
        ),
        ours('kohi', (i) => string_index_of(text.arg(i), 0x23)),
        ...(text.fromBytes ? [ours('wvstreams', (i) => at(holders, i).queue.strchr(0x23) - 1)] : []),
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
    return {
      count: text.count,
      expected: () => text.size - 5,
      contestants: [
        ours('kohi', (i) => string_index_of_str(text.arg(i), 'the #')),
        builtInSearch(text, 'the #'),
        native('glibc', 'glibc', 'find-text', text.bytes),
      ],
    };
  },
};
