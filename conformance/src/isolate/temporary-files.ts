import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Files } from '../evaluate/scope.js';

/** Files for cases, kept in a folder that the caller removes. */
export function filesIn(folder: string): Files {
  let count = 0;
  return {
    create(bytes) {
      const path = join(folder, `file${count++}`);
      if (bytes) writeFileSync(path, bytes);
      return path;
    },
    read: (path) => readFileSync(path),
  };
}
