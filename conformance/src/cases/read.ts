import { decodeFile } from './decode.js';
import type { LocatedCase } from './format.js';
import { JsonReader } from './json.js';
import { validateCase } from './validate.js';

// An array, or an object whose first line is not a whole case.
const ONE_DOCUMENT = /^\s*(\[|\{[ \t]*\n)/;

/**
 * Reads a case file: a JSON array of cases, one case a line, or one indented case. The content decides, not the name.
 *
 * @throws `UsageError` with the file's name, the line and the cause.
 */
export function readCases(file: string, bytes: Uint8Array): LocatedCase[] {
  const text = decodeFile(file, bytes);
  const reader = new JsonReader(file);
  return (ONE_DOCUMENT.test(text) ? [text] : text.split('\n')).flatMap((document, index) => {
    if (document.trim() === '') return [];
    const parsed = reader.parse(document, index + 1);
    return (Array.isArray(parsed) ? parsed : [parsed]).map((found) => {
      const line = reader.lineOf(found) ?? reader.lineOf(parsed) ?? index + 1;
      return { ...validateCase(found, { reader, line, field: 'a case' }), file, line };
    });
  });
}
