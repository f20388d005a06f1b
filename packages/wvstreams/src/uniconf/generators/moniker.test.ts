import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UniConfRoot } from '../index.js';

const SCHEMES = ['temp:', 'null:', 'default:', 'readonly:', 'transaction:', 'list:', 'subtree:'];

test('any moniker gives a tree that keeps a value or ignores it', () => {
  const piece = fc.constantFrom(...SCHEMES, ...SCHEMES, ...'{}\\" \n:/a*');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14, size: 'max' }), (pieces) => {
      const root = new UniConfRoot(pieces.join(''));
      root.xset('k/m', 'v');
      expect(root.xget('k/m').toJSON()).toBe(root.at('k/m').exists() ? 'v' : null);
    }),
  );
});

test('the portable entry point refuses ini:, having no files', () => {
  expect(() => new UniConfRoot('ini:settings.ini')).toThrow(expect.objectContaining({ code: 'ERR_STATE' }));
});
