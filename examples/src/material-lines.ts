// Kohi works on UTF-8 bytes that end at a NUL, so a file is brought into that form first.

/** A fault in a material file. */
export class MaterialError extends Error {
  override readonly name = 'MaterialError';
}

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

/** The text of a UTF-8 file, or of a UTF-16 one with a byte-order mark, with LF line ends and plain spaces. */
export function decodeLines(file: Uint8Array): string {
  const content = new TextDecoder(encodingOf(file))
    .decode(file)
    .replace(/\r\r?\n|\r/g, '\n')
    .replace(/\p{Zs}/gu, ' ');
  const bad = content.search(/(?![\t\n])[\p{Cc}\uFFFD]/u);
  if (bad < 0) return content;
  const line = content.slice(0, bad).split('\n').length;
  const problem =
    content[bad] === '\uFFFD' ? 'a byte is not UTF-8' : `found the control character ${content.charCodeAt(bad)}`;
  throw new MaterialError(`line ${line}: ${problem}; save the file as plain UTF-8 text`);
}
