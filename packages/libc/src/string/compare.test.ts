import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cstr, strchr, strcmp, strstr, text } from '../index.js';

const units = fc.constantFrom('a', 'b', '\0', 'é', '\ud7ff', '\ud83d', '\ude00', '\ue000', '\ufffd', '\uffff');
const strings = fc.array(units, { maxLength: 4 }).map((list) => list.join(''));
const found = (pointer: Uint8Array | null) => pointer && text(pointer);

test('JavaScript strings compare and are searched as their bytes are', () => {
  const property = fc.property(strings, strings, strings, (start, x, y) => {
    const [a, b] = [start + x, start + y];
    expect(Math.sign(strcmp(a, b))).toBe(Buffer.compare(cstr(a), cstr(b)));
    expect(found(strstr(a, y))).toBe(found(strstr(cstr(a), cstr(y))));
    expect(found(strchr(a, 'b'))).toBe(found(strchr(cstr(a), 'b')));
  });
  fc.assert(property, { numRuns: 2000 });
});
