import { fileError } from '../usage-error.js';

/**
 * The text of a data file, with LF line ends and no byte-order mark. UTF-16 is recognised by its mark, or by the NUL
 * beside the first ASCII character; any other file must be UTF-8, as a guessed code page would change a case's bytes.
 */
export function decodeFile(file: string, bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const readable = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1)[0] ?? '';
    throw fileError(file, readable.split('\n').length, `not valid ${encoding.toUpperCase()}; save the file as UTF-8`);
  }
  // Joining files with cat leaves their marks at the starts of lines.
  return text.replace(/\r\n?/g, '\n').replace(/^\ufeff+/gm, '');
}

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}
