// The runtime decodes every encoding, but encodes only UTF-8. So an encoder is found by decoding each byte sequence.
import { decodeLatin1 } from '@charstar/core/dialect';
import { toBytes } from '../latin1.js';

type Range = readonly [first: number, last: number];

const HIGH: Range = [0x80, 0xff];
const LEAD: Range = [0x81, 0xfe];
const DIGIT: Range = [0x30, 0x39];
const JIS: Range = [0x21, 0x7e];
const MULTI_BYTE = ['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'shift_jis'];
const TO_JIS = '\x1b$B';
/** How ISO-2022-JP returns to ASCII. */
export const TO_ASCII = '\x1b(B';
// The number of GB18030's four-byte sequence for U+10000. The later code points follow in order.
const FIRST_SUPPLEMENTARY = 189_000;

const tables = /* @__PURE__ */ new Map<string, Map<string, string>>();

/** The text of `content`, or `undefined` if it is not valid. A byte-order mark is an ordinary character. */
export function decodeStrictly(encoding: string, content: string): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  try {
    // Streaming, since some versions of Node otherwise take windows-1252 for Latin-1.
    return decoder.decode(toBytes(content), { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** The bytes of `text` in `encoding`, which is a `TextDecoder`'s own name for it. */
export function encodeText(encoding: string, text: string, refuse: (character: string) => never): string {
  if (encoding === 'utf-8') return toUtf8(text);
  if (encoding.startsWith('utf-16')) return toUtf16(text, encoding === 'utf-16le');
  return text.replace(/[^\t\n\r -~]+/g, (run) => {
    const table = tableOf(encoding);
    let bytes = '';
    for (const character of run) {
      const isSupplementary = encoding === 'gb18030' && character.length === 2;
      bytes += table.get(character) ?? (isSupplementary ? toFourBytes(character) : refuse(character));
    }
    return bytes.replaceAll(TO_ASCII + TO_JIS, '');
  });
}

export function toUtf8(text: string): string {
  const bytes = new TextEncoder().encode(text);
  return decodeLatin1('UniIniGen', bytes, 0, bytes.length);
}

function toUtf16(text: string, isLittleEndian: boolean): string {
  const units = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++) units.setUint16(2 * index, text.charCodeAt(index), isLittleEndian);
  return decodeLatin1('UniIniGen', new Uint8Array(units.buffer), 0, units.byteLength);
}

function toFourBytes(character: string): string {
  const number = FIRST_SUPPLEMENTARY + (character.codePointAt(0) as number) - 0x10000;
  // `fromCharCode` drops the fractions.
  return String.fromCharCode(
    0x81 + number / 12_600,
    0x30 + ((number / 1260) % 10),
    0x81 + ((number / 10) % 126),
    0x30 + (number % 10),
  );
}

function tableOf(encoding: string): Map<string, string> {
  let table = tables.get(encoding);
  if (table) return table;
  table = new Map();
  const decoder = new TextDecoder(encoding);
  for (const bytes of candidates(encoding)) {
    const character = decoder.decode(toBytes(bytes), { stream: true }) + decoder.decode();
    if (character !== '\ufffd' && !table.has(character)) table.set(character, bytes);
  }
  tables.set(encoding, table);
  return table;
}

/** The byte sequences that may spell one character, the usual spellings first. */
function* candidates(encoding: string): Generator<string> {
  yield* sequences('', [0, 0xff]);
  if (encoding === 'iso-2022-jp') for (const bytes of sequences(TO_JIS, JIS, JIS)) yield bytes + TO_ASCII;
  if (!MULTI_BYTE.includes(encoding)) return;
  // Big5 repeats some characters among the extensions that come before its main block.
  if (encoding === 'big5') yield* sequences('', [0xa1, 0xf9], [0x40, 0xfe]);
  yield* sequences('', LEAD, [0x40, 0xfe]);
  if (encoding === 'euc-jp') yield* sequences('\x8f', HIGH, HIGH);
  if (encoding === 'gb18030') yield* sequences('', [0x81, 0x84], DIGIT, LEAD, DIGIT);
}

function* sequences(prefix: string, ...[range, ...rest]: Range[]): Generator<string> {
  if (!range) yield prefix;
  else
    for (let byte = range[0]; byte <= range[1]; byte++) yield* sequences(prefix + String.fromCharCode(byte), ...rest);
}
