// Between a file's bytes, its `content`, and the 8-bit `text` that is parsed and edited.
import { checkLimit, fail } from '@charstar/core/dialect';
import { toBytes, toReadable } from '../latin1.js';
import { MAX_INI_BYTES } from '../limits.js';
import { decodeStrictly, encodeText, TO_ASCII, toUtf8 } from './code-page.js';
import { LineCounter } from './lines.js';
import { applySplices, type Splice } from './splices.js';

const MARKS: Readonly<Record<string, string>> = {
  'utf-8': '\xef\xbb\xbf',
  'utf-16le': '\xff\xfe',
  'utf-16be': '\xfe\xff',
};
const UTF32_MARKS = ['\xff\xfe\0\0', '\0\0\xfe\xff'];
// Two ASCII characters with a NUL beside each: no 8-bit text starts so.
const UNMARKED_UTF16 = /^(?:(?:[\t-~]\0){2}|(?:\0[\t-~]){2})/;

/** A file as it was read. */
export interface DecodedFile {
  readonly name: string;
  /** The byte-order mark, or nothing. */
  readonly mark: string;
  /** The bytes after it. */
  readonly body: string;
  /** What `body` was decoded from; `undefined` if its bytes pass through. */
  readonly encoding: string | undefined;
  readonly text: string;
}

/** Decodes `content` to UTF-8 as its byte-order mark says, or else as `declared` does. Other bytes are left alone. */
export function decodeFile(name: string, content: string, declared?: string): DecodedFile {
  if (UTF32_MARKS.some((mark) => content.startsWith(mark))) {
    fail('ERR_ARGUMENT', `${name}:1`, 'the file is UTF-32; save it as UTF-8');
  }
  const [marked, mark = ''] = Object.entries(MARKS).find(([, bytes]) => content.startsWith(bytes)) ?? [];
  if (!marked && !declared?.startsWith('utf-16') && UNMARKED_UTF16.test(content)) {
    fail('ERR_ARGUMENT', `${name}:1`, 'the file looks like UTF-16 without a byte-order mark; save it as UTF-8');
  }
  const encoding = marked === 'utf-8' && !declared ? undefined : (marked ?? declared);
  const body = content.slice(mark.length);
  const text = encoding ? toUtf8(decodeStrictly(encoding, body) ?? failToDecode(name, encoding, body)) : body;
  checkLimit(name, 'a file size', text.length, MAX_INI_BYTES);
  return { name, mark, body, encoding, text };
}

function failToDecode(name: string, encoding: string, body: string): never {
  const bytes = toBytes(body);
  const decodeStart = (length: number): string =>
    new TextDecoder(encoding, { fatal: true }).decode(bytes.subarray(0, length), { stream: true });
  let valid = '';
  for (let low = 0, high = bytes.length; low < high; ) {
    const middle = Math.ceil((low + high) / 2);
    try {
      valid = decodeStart(middle);
      low = middle;
    } catch {
      high = middle - 1;
    }
  }
  const problem = encoding.startsWith('utf-16')
    ? 'the UTF-16 is damaged here; save the file as UTF-8'
    : `the line is not ${encoding}; give the encoding that the file has`;
  fail('ERR_ARGUMENT', `${name}:${new LineCounter(valid).lineAt(valid.length)}`, problem);
}

/** The mark that a file gets when we create it. Without one, few programs would recognise UTF-16. */
export function markOfNewFile(encoding: string | undefined): string {
  return encoding?.startsWith('utf-16') ? (MARKS[encoding] as string) : '';
}

/** The content of a whole new file. Throws `ERR_ARGUMENT` for text that `encoding` cannot store. */
export function encodeFile(name: string, text: string, encoding: string | undefined): string {
  return checkSize(name, markOfNewFile(encoding) + encode(name, text, encoding));
}

/** The content of `file` after `splices` to its text. Only they are encoded, so all other bytes stay as they are. */
export function spliceFile(file: DecodedFile, splices: readonly Splice[]): string {
  const { name, mark, encoding } = file;
  const offsetOf = encoding ? offsetFinder(encoding, file.body) : (position: number) => position;
  const encoded = splices.map(({ start, end, text }) => ({
    start: offsetOf(start),
    end: offsetOf(end),
    text: encode(name, text, encoding),
  }));
  const body = applySplices(file.body, encoded);
  // A line that has come to stand first must not make the file look like another encoding.
  const blankLines = looksLikeAnother(file, body) ? encode(name, '\n\n', encoding) : '';
  return checkSize(name, mark + blankLines + body);
}

function looksLikeAnother({ mark, encoding }: DecodedFile, body: string): boolean {
  if (UTF32_MARKS.includes((mark + body.slice(0, 4)).slice(0, 4))) return true;
  if (mark) return false;
  const looksUnmarked = !encoding?.startsWith('utf-16') && UNMARKED_UTF16.test(body);
  return looksUnmarked || Object.values(MARKS).some((bytes) => body.startsWith(bytes));
}

function checkSize(name: string, content: string): string {
  checkLimit(name, 'a file size', content.length, MAX_INI_BYTES);
  return content;
}

function encode(name: string, text: string, encoding: string | undefined): string {
  if (!encoding || text === '') return text;
  const readable = toReadable(text);
  if (toUtf8(readable) !== text) {
    fail('ERR_ARGUMENT', name, `a key or value is not UTF-8, so it cannot be converted to ${encoding}`);
  }
  return encodeText(encoding, readable, (character) => {
    const code = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
    fail('ERR_ARGUMENT', name, `${encoding} cannot store ${JSON.stringify(character)} (U+${code})`);
  });
}

/** Finds the offset in `body` of each position in its text. They must be asked for in order. */
function offsetFinder(encoding: string, body: string): (position: number) => number {
  const bytes = toBytes(body);
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  const encoder = new TextEncoder();
  let offset = 0;
  let reached = 0;
  return (position) => {
    while (reached < position && offset < bytes.length) {
      // A byte gives at most three of UTF-8, and the decoder holds at most three back, so this stops short.
      const step = Math.max(1, Math.floor((position - reached) / 3) - 4);
      reached += encoder.encode(decoder.decode(bytes.subarray(offset, offset + step), { stream: true })).length;
      offset += step;
    }
    return encoding === 'iso-2022-jp' && body.startsWith(TO_ASCII, offset) ? offset + TO_ASCII.length : offset;
  };
}
