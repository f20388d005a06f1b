import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { describe, expect, test } from 'vitest';
import { add_cp_html_to_string, add_html_to_string, ElinksString, get_cp_index, init_string } from './index.js';

const start = () => init_string(new ElinksString());
const escapeBytes = (value: string) => String(add_html_to_string(start(), value, Buffer.byteLength(value)));
const escapeUtf8 = (value: string) =>
  String(add_cp_html_to_string(start(), get_cp_index('utf-8'), value, Buffer.byteLength(value)));

function expectParsed(html: string, value: string): void {
  const attrs = ['a', 'b'].map((name) => ({ name, value }));
  expect(parseFragment(`<p a="${html}" b='${html}'>${html}</p>`).childNodes).toMatchObject([
    { nodeName: 'p', attrs, childNodes: [{ nodeName: '#text', value }] },
  ]);
}

const markup = fc.constantFrom('<b>', '</p>', '<!--', '&amp;', '&#60', '"', "'", '\r\n', '\r', '\f', '\x7f');
const anyText = fc.string({ unit: fc.oneof(markup, fc.string({ unit: 'binary', minLength: 1, maxLength: 1 })) });

describe.each([
  ['add_html_to_string', escapeBytes, /\0/g],
  ['add_cp_html_to_string', escapeUtf8, /[\0\x80-\x9f]/g],
])('%s', (_, toHtml, remapped) => {
  test('text parses back to itself, as a text node and as a quoted attribute', () => {
    fc.assert(
      fc.property(anyText, (generated) => {
        const value = `${generated.replace(remapped, '')}.`;
        expectParsed(toHtml(value), value);
      }),
    );
  });

  test('so does every character to U+00FF that HTML does not remap', () => {
    const value = String.fromCharCode(...Array(256).keys()).replace(remapped, '');
    expectParsed(toHtml(value), value);
  });

  test('HTML reads the reference to NUL as U+FFFD', () => expectParsed(toHtml('\0'), '\ufffd'));
});

test('HTML reads a reference to a C1 control as windows-1252', () => expectParsed(escapeUtf8('\x80\x9f'), '€Ÿ'));
