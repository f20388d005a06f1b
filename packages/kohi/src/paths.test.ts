import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  cstr,
  string_directory_from_path,
  string_filename_from_path,
  string_filename_no_extension_from_path,
  text,
} from './index.js';

function inPlace(extract: typeof string_filename_from_path, path: string): string {
  const memory = cstr(path);
  extract(memory, memory);
  return text(memory);
}

it('splits a path into a directory, a name and an extension, in place too', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'aé./\\') }), (path) => {
      const name = path.replace(/.*[/\\]/, '');
      expect(inPlace(string_filename_from_path, path)).toBe(name);
      expect(inPlace(string_directory_from_path, path) + name).toBe(path);
      expect(inPlace(string_filename_no_extension_from_path, path)).toBe(name.replace(/\.[^.]*$/, ''));
    }),
    { numRuns: 500 },
  );
});
