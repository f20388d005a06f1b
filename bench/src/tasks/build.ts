import { record_chars_c, recorder_c_, reset_recorder_c, write_c_ } from '@charstar/clingo';
import { snprintf } from '@charstar/core';
import { add_format_to_string, add_to_string, ElinksString, init_string } from '@charstar/elinks';
import { kstring, kstring_append_str, kstring_create, string_format } from '@charstar/kohi';
import { WvString } from '@charstar/wvstreams';
import { printf as fastPrintf } from 'fast-printf';
import printj from 'printj';
import { sprintf } from 'sprintf-js';
import { Inputs, type Task } from '../inputs.js';
import { type Contestant, native, ours, peer } from '../workload.js';

const PIECES = 4;

export const append: Task = {
  name: 'append',
  title: `Append the text ${PIECES} times to a new string`,
  prepare(shape) {
    const text = Inputs.prose(shape);
    return {
      count: text.count,
      expected: (i) => text.bytes(i).toString().repeat(PIECES),
      contestants: [
        ours('kohi', (i) => {
          const out = new kstring();
          kstring_create(out);
          for (let n = 0; n < PIECES; n++) kstring_append_str(out, text.arg(i));
          return out;
        }),
        ours('elinks', (i) => {
          const out = init_string(new ElinksString());
          for (let n = 0; n < PIECES; n++) add_to_string(out, text.arg(i));
          return out;
        }),
        ours('clingo', (i) => {
          const out = recorder_c_(PIECES * text.size);
          for (let n = 0; n < PIECES; n++) record_chars_c(out, text.counted(i));
          return out;
        }),
        ours('wvstreams', (i) => {
          const out = new WvString('');
          for (let n = 0; n < PIECES; n++) out.append(text.arg(i));
          return out;
        }),
        text.fromBytes
          ? peer('Buffer', (i) => Buffer.concat(new Array(PIECES).fill(text.bytes(i))))
          : peer('String', (i) => {
              let out = '';
              for (let n = 0; n < PIECES; n++) out += text.string(i);
              return Buffer.from(out);
            }),
        native('WvStreams', 'wvstreams', 'append', text.bytes),
      ],
    };
  },
};

export const format: Task = {
  name: 'format',
  title: 'Format the text and an integer',
  prepare(shape) {
    const text = Inputs.prose(shape);
    const { size } = text;
    const dest = Buffer.alloc(size + 16);
    const written = (length: unknown): Uint8Array => dest.subarray(0, length as number);
    const builder = init_string(new ElinksString());
    const recorder = recorder_c_(dest.length);
    const printing = (name: string, print: (format: string, text: string, size: number) => string): Contestant =>
      peer(name, (i) => dest.write(print('%s=%d', text.string(i), size)), written);
    // No JavaScript printf takes bytes, so from bytes the rival is the same job written out.
    const peers = text.fromBytes
      ? [peer('Buffer', (i) => text.bytes(i).copy(dest) + dest.write(`=${size}`, size, 'latin1'), written)]
      : [printing('sprintf-js', sprintf), printing('printj', printj.sprintf), printing('fast-printf', fastPrintf)];
    return {
      count: text.count,
      expected: (i) => `${text.bytes(i)}=${size}`,
      contestants: [
        ours('core', (i) => snprintf(dest, dest.length, '%s=%d', text.arg(i), size), written),
        ours('kohi', (i) => string_format(dest, '%s=%d', text.arg(i), size), written),
        ours('elinks', (i) => {
          builder.length = 0;
          return add_format_to_string(builder, '%s=%d', text.arg(i), size);
        }),
        ours('clingo', (i) => {
          reset_recorder_c(recorder);
          return write_c_(recorder, '{s}={i32}', text.arg(i), size) && recorder;
        }),
        ours('wvstreams', (i) => new WvString('%s=%s', text.arg(i), size)),
        ...peers,
        native('glibc', 'glibc', 'format', text.bytes),
        native('WvStreams', 'wvstreams', 'format', text.bytes),
      ],
    };
  },
};
