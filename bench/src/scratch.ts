import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

let folder: string | undefined;
let count = 0;

/** The path of a new file that holds `content` until this process exits. */
export function scratchFile(content: string | Uint8Array): string {
  if (folder === undefined) {
    const created = mkdtempSync(join(tmpdir(), 'charstar-bench-'));
    process.on('exit', () => rmSync(created, { recursive: true, force: true }));
    folder = created;
  }
  const path = join(folder, String(count++));
  writeFileSync(path, content);
  return path;
}
