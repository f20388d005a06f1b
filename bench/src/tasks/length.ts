import { bstrlen } from '@charstar/blib';
import { type CString, c_c, str_c, string_length_c } from '@charstar/clingo';
import { ref } from '@charstar/core';
import { bytes_to_codepoint, string_length, string_utf8_length } from '@charstar/kohi';
import { StringDescr_getLength, StringDescr_T, StringDescr_wrap } from '@charstar/serval';
import { WvFastString } from '@charstar/wvstreams';
import { Inputs, type Task } from '../inputs.js';
import { native, ours, peer } from '../workload.js';
import { countCharacters } from './plain-loops.js';

export const length: Task = {
  name: 'length',
  title: 'Length of a C string, in bytes',
  prepare(shape) {
    const text = Inputs.prose(shape);
    const descriptor = new StringDescr_T();
    const { indexOf } = Buffer.prototype;
    return {
      count: text.count,
      expected: () => text.size,
      contestants: [
        ours('kohi', (i) => string_length(text.arg(i))),
        ours('blib', (i) => bstrlen(text.arg(i))),
        ours('serval', (i) => {
          StringDescr_wrap(descriptor, text.arg(i));
          return StringDescr_getLength(descriptor);
        }),
        ours('clingo', (i) => c_c(text.arg(i)).s),
        ours('wvstreams', (i) => new WvFastString(text.arg(i)).len()),
        peer('Buffer', text.fromBytes ? (i) => indexOf.call(text.arg(i), 0) : (i) => Buffer.byteLength(text.string(i))),
        native('glibc', 'glibc', 'length', text.bytes),
      ],
    };
  },
};

function sumOfCodePoints(text: string): number {
  let sum = 0;
  for (const character of text) sum += character.codePointAt(0) as number;
  return sum;
}

export const characters: Task = {
  name: 'characters',
  title: 'Length in UTF-8 characters',
  prepare(shape) {
    const text = Inputs.prose(shape);
    return {
      count: text.count,
      expected: (i) => text.bytes(i).reduce((count, byte) => count + Number(byte >> 6 !== 2), 0),
      contestants: [
        ours('kohi', (i) => string_utf8_length(text.arg(i))),
        ours('clingo', (i) => string_length_c(str_c(text.arg(i)) as CString)),
        text.fromBytes
          ? peer('a plain loop', (i) => countCharacters(text.bytes(i)))
          : peer('String', (i) => {
              let count = 0;
              for (const _character of text.string(i)) count++;
              return count;
            }),
      ],
    };
  },
};

export const codePoints: Task = {
  name: 'code-points',
  title: 'Visit every code point',
  prepare(shape) {
    const text = Inputs.prose(shape);
    const [code, advance] = [ref(0), ref(0)];
    return {
      count: text.count,
      expected: (i) => sumOfCodePoints(text.bytes(i).toString()),
      contestants: [
        ours('kohi', (i) => {
          const input = text.arg(i);
          let sum = 0;
          for (let offset = 0; offset < text.size && bytes_to_codepoint(input, offset, code, advance); ) {
            sum += code.value;
            offset += advance.value;
          }
          return sum;
        }),
        // Decoding is the job here, so a peer that decodes first pays for nothing extra.
        peer('String', (i) => sumOfCodePoints(text.fromBytes ? text.bytes(i).toString() : text.string(i))),
      ],
    };
  },
};
