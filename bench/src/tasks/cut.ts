import { bSplitToStrings, MeasuredBuffers } from '@charstar/blib';
import { type CString, new_left_string_c, str_c } from '@charstar/clingo';
import { ref, text as toText } from '@charstar/core';
import { string_mid, string_split } from '@charstar/kohi';
import { str_new } from '@charstar/selkie';
import { StringDescr_copySegment } from '@charstar/serval';
import { at, Inputs, type Task } from '../inputs.js';
import { ours, peer } from '../workload.js';
import { describe } from './descriptors.js';

export const slice: Task = {
  name: 'slice',
  title: 'Copy out the first half',
  prepare(shape) {
    const text = Inputs.prose(shape);
    // The cut falls between characters, and each contestant is told it in its own unit.
    const halves = Array.from({ length: text.count }, (_, i) => {
      let bytes = text.size >> 1;
      while (text.bytes(i).readUInt8(bytes) >> 6 === 2) bytes--;
      const half = text.bytes(i).subarray(0, bytes);
      return {
        bytes,
        units: half.toString().length,
        runes: half.reduce((count, byte) => count + Number(byte >> 6 !== 2), 0),
      };
    });
    const described = describe(text);
    const dest = Buffer.alloc(text.size);
    const written = (_: unknown, i: number): Uint8Array => dest.subarray(0, at(halves, i).bytes);
    return {
      count: text.count,
      expected: (i) => text.bytes(i).subarray(0, at(halves, i).bytes),
      contestants: [
        ours('kohi', (i) => string_mid(dest, text.arg(i), 0, at(halves, i).bytes), written),
        ours('serval', (i) => StringDescr_copySegment(at(described, i), dest, 0, at(halves, i).bytes), written),
        ours('selkie', (i) => str_new(at(halves, i).bytes, text.arg(i))),
        ours('clingo', (i) => new_left_string_c(str_c(text.arg(i)) as CString, at(halves, i).runes)),
        text.fromBytes
          ? peer('Buffer', (i) => text.bytes(i).copy(dest, 0, 0, at(halves, i).bytes), written)
          : peer('Buffer', (i) => dest.write(text.string(i).slice(0, at(halves, i).units)), written),
      ],
    };
  },
};

function splitBuffer(bytes: Buffer): Buffer[] {
  const pieces: Buffer[] = [];
  for (let start = 0; start <= bytes.length; ) {
    const comma = bytes.indexOf(0x2c, start);
    const end = comma < 0 ? bytes.length : comma;
    const piece = Buffer.allocUnsafe(end - start);
    bytes.copy(piece, 0, start, end);
    pieces.push(piece);
    start = end + 1;
  }
  return pieces;
}

export const split: Task = {
  name: 'split',
  title: 'Split at commas, into copies',
  prepare(shape) {
    const text = Inputs.prose(shape, ', end');
    const pieces = ref<MeasuredBuffers | null>(new MeasuredBuffers());
    const limits = { BLIB_MAXIMUM_SUBSTRINGS: text.size };
    return {
      count: text.count,
      expected: (i) => text.bytes(i).toString().split(','),
      contestants: [
        ours(
          'kohi',
          (i) => {
            const entries: Uint8Array[] = [];
            string_split(text.arg(i), ',', entries, false, true);
            return entries;
          },
          (entries) => (entries as Uint8Array[]).map(toText),
        ),
        ours(
          'blib',
          (i) => bSplitToStrings(text.arg(i), ',', pieces, limits),
          () => pieces.value?.members,
        ),
        text.fromBytes
          ? peer('Buffer', (i) => splitBuffer(text.bytes(i)))
          : peer('String', (i) =>
              text
                .string(i)
                .split(',')
                .map((piece) => Buffer.from(piece)),
            ),
      ],
    };
  },
};
