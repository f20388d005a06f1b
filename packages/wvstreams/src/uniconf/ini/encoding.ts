import { checkLimit, decodeLatin1, fail } from '@charstar/core/dialect';
import { toBytes } from '../latin1.js';
import { MAX_INI_BYTES } from '../limits.js';
import { LineCounter } from './lines.js';

const UTF8_MARK = '\xef\xbb\xbf';
const UTF32_MARKS = ['\xff\xfe\0\0', '\0\0\xfe\xff'];
// Two ASCII characters with a NUL beside each: no 8-bit text starts so.
const UNMARKED_UTF16 = /^(?:(?:[\t-~]\0){2}|(?:\0[\t-~]){2})/;

/** A file's content without its byte-order mark, and as UTF-8 if it was UTF-16. Other bytes are left alone. */
export function decodeFile(name: string, content: string): string {
  if (content.startsWith(UTF8_MARK)) return content.slice(UTF8_MARK.length);
  if (UTF32_MARKS.some((mark) => content.startsWith(mark))) {
    fail('ERR_ARGUMENT', `${name}:1`, 'the file is UTF-32; save it as UTF-8');
  }
  if (content.startsWith('\xff\xfe')) return decodeUtf16(name, content, 'utf-16le');
  if (content.startsWith('\xfe\xff')) return decodeUtf16(name, content, 'utf-16be');
  if (UNMARKED_UTF16.test(content)) {
    fail('ERR_ARGUMENT', `${name}:1`, 'the file looks like UTF-16 without a byte-order mark; save it as UTF-8');
  }
  return content;
}

function decodeUtf16(name: string, content: string, encoding: 'utf-16le' | 'utf-16be'): string {
  const bytes = toBytes(content);
  const text = new TextDecoder(encoding).decode(bytes);
  const units = new DataView(bytes.buffer, 2, bytes.length - 2);
  for (let at = text.indexOf('\ufffd'); at >= 0; at = text.indexOf('\ufffd', at + 1)) {
    if (2 * at + 2 <= units.byteLength && units.getUint16(2 * at, encoding === 'utf-16le') === 0xfffd) continue;
    fail(
      'ERR_ARGUMENT',
      `${name}:${new LineCounter(text).lineAt(at)}`,
      'the UTF-16 is damaged here; save the file as UTF-8',
    );
  }
  const utf8 = new TextEncoder().encode(text);
  checkLimit(name, 'a file size', utf8.length, MAX_INI_BYTES);
  return decodeLatin1(name, utf8, 0, utf8.length);
}
