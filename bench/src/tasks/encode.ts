import { recorder_c_, reset_recorder_c, write_bytes_c, write_cstr_c } from '@charstar/clingo';
import { ref } from '@charstar/core';
import { add_html_to_string, add_quoted_to_string, ElinksString, init_string } from '@charstar/elinks';
import { hexify, WvBackslashEncoder, WvBase64Decoder, WvBase64Encoder, type WvEncoder } from '@charstar/wvstreams';
import escapeHtml from 'escape-html';
import { prose } from '../corpus.js';
import { Inputs, type Task } from '../inputs.js';
import { type Contestant, native, ours, peer } from '../workload.js';
import { escapeHtmlBytes, escapeQuotes } from './plain-loops.js';

const ENTITIES: Record<string, string> = { amp: '&#38;', lt: '&#60;', gt: '&#62;', quot: '&#34;' };

/** escape-html names the entities that the others number. */
export const numberEntities = (html: unknown): string =>
  String(html).replace(/&(amp|lt|gt|quot);/g, (entity, name) => ENTITIES[name] ?? entity);

export const escapeForHtml: Task = {
  name: 'escape-html',
  title: 'Escape for HTML, into a new string',
  prepare(shape) {
    const text = Inputs.prose(shape);
    const work = Buffer.alloc(5 * text.size);
    return {
      count: text.count,
      expected: (i) =>
        text
          .bytes(i)
          .toString()
          .replace(/[&<>"']/g, (special) => `&#${special.charCodeAt(0)};`),
      contestants: [
        ours('elinks', (i) => add_html_to_string(init_string(new ElinksString()), text.arg(i), text.size)),
        text.fromBytes
          ? peer('a plain loop', (i) => escapeHtmlBytes(work, text.bytes(i)))
          : peer('escape-html', (i) => Buffer.from(escapeHtml(text.string(i))), numberEntities),
      ],
    };
  },
};

/** A WvStreams encoder that writes into ready memory. */
function encoding(encoder: WvEncoder, text: Inputs, room: number): Contestant {
  const dest = new Uint8Array(room);
  const length = ref(0);
  return ours(
    'wvstreams',
    (i) => {
      length.value = room;
      encoder.reset();
      return encoder.flushmemmem(text.arg(i), text.size, dest, length, true);
    },
    () => dest.subarray(0, length.value),
  );
}

/** `Buffer` encodes only to a string, of one byte a character, which it then copies into ready memory. */
function bufferEncoding(name: 'hex' | 'base64', text: Inputs): Contestant {
  const dest = Buffer.alloc(2 * text.size);
  return peer(
    'Buffer',
    (i) => dest.write(text.buffer(i).toString(name), 'latin1'),
    (length) => dest.subarray(0, length as number),
  );
}

/** The contestants escape different bytes, so the check undoes all but the escape that they share, that of `"`. */
function keepQuoteEscapes(escaped: unknown): Buffer {
  const latin1 = Buffer.from(escaped instanceof Uint8Array ? escaped : String(escaped)).toString('latin1');
  const plain = latin1.replace(/\\x(..)/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return Buffer.from(plain.replaceAll("\\'", "'"), 'latin1');
}

export const escapeWithBackslashes: Task = {
  name: 'escape-backslash',
  title: 'Escape quotes with backslashes',
  prepare(shape) {
    const text = Inputs.prose(shape);
    const builder = init_string(new ElinksString());
    const recorder = recorder_c_(2 * text.size + 2);
    const encoder = encoding(new WvBackslashEncoder(), text, 4 * text.size);
    const dest = Buffer.alloc(2 * text.size);
    const written = (length: unknown): Uint8Array => dest.subarray(0, length as number);
    return {
      count: text.count,
      expected: (i) => text.bytes(i).toString().split('"').join('\\"'),
      contestants: [
        ours(
          'elinks',
          (i) => {
            builder.length = 0;
            return add_quoted_to_string(builder, text.arg(i), text.size);
          },
          keepQuoteEscapes,
        ),
        ours(
          'clingo',
          (i) => {
            reset_recorder_c(recorder);
            return write_cstr_c(recorder, text.arg(i), 'e');
          },
          () => recorder.toString().slice(1, -1),
        ),
        { ...encoder, read: (result, i) => keepQuoteEscapes(encoder.read?.(result, i)) },
        text.fromBytes
          ? peer('a plain loop', (i) => escapeQuotes(dest, text.bytes(i)), written)
          : peer('String', (i) => dest.write(text.string(i).replace(/["\\]/g, '\\$&')), written),
        native('WvStreams', 'wvstreams', 'escape-backslash', text.bytes, keepQuoteEscapes),
      ],
    };
  },
};

export const encodeHex: Task = {
  name: 'encode-hex',
  title: 'Encode as hexadecimal',
  prepare(shape) {
    const text = Inputs.prose(shape);
    const dest = new Uint8Array(2 * text.size + 1);
    const recorder = recorder_c_(2 * text.size);
    return {
      count: text.count,
      expected: (i) => text.bytes(i).toString('hex'),
      contestants: [
        ours(
          'wvstreams',
          (i) => hexify(dest, text.arg(i), text.size),
          () => dest.subarray(0, -1),
        ),
        ours('clingo', (i) => {
          reset_recorder_c(recorder);
          return write_bytes_c(recorder, text.counted(i), 'x/0/0') && recorder;
        }),
        bufferEncoding('hex', text),
        native('WvStreams', 'wvstreams', 'encode-hex', text.bytes),
      ],
    };
  },
};

export const encodeBase64: Task = {
  name: 'encode-base64',
  title: 'Encode as base64',
  prepare(shape) {
    const text = Inputs.prose(shape);
    return {
      count: text.count,
      expected: (i) => text.bytes(i).toString('base64'),
      contestants: [
        encoding(new WvBase64Encoder(), text, 2 * text.size),
        bufferEncoding('base64', text),
        native('WvStreams', 'wvstreams', 'encode-base64', text.bytes),
      ],
    };
  },
};

export const decodeBase64: Task = {
  name: 'decode-base64',
  title: 'Decode base64 into ready memory',
  asciiOnly: true,
  prepare(shape) {
    const original = (seed: number): Buffer => prose('utf8', shape.size, seed);
    const text = new Inputs(shape, (seed) => Buffer.from(original(seed).toString('base64')));
    const dest = Buffer.alloc(shape.size);
    return {
      count: text.count,
      expected: (i) => original(i + 1),
      contestants: [
        encoding(new WvBase64Decoder(), text, shape.size),
        peer(
          'Buffer',
          (i) => dest.write(text.fromBytes ? text.bytes(i).toString('latin1') : text.string(i), 'base64'),
          () => dest,
        ),
        native('WvStreams', 'wvstreams', 'decode-base64', text.bytes),
      ],
    };
  },
};
